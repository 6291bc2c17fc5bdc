from django.conf import settings
from django.http import HttpRequest
from django.http.response import HttpResponseBase
from django.utils.cache import patch_cache_control
from django.utils.deprecation import MiddlewareMixin


class PrivateCacheMiddleware(MiddlewareMixin):
    """Keeps out of shared caches whatever was answered to someone who may be signed in.

    It does not say `no-store`, so that Back still finds what was typed in a form.
    """

    def process_response(
        self, request: HttpRequest, response: HttpResponseBase
    ) -> HttpResponseBase:
        if settings.SESSION_COOKIE_NAME in request.COOKIES or "Authorization" in request.headers:
            response.setdefault("Cache-Control", "no-cache")
            patch_cache_control(response, private=True)
        return response
