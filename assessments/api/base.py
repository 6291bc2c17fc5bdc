"""What every route does first: see who asks, count the request, and check method and role."""

from codecs import BOM_UTF8
from collections.abc import Mapping
from typing import IO, Any, TypeVar

import msgspec
from django.conf import settings
from django.core.exceptions import RequestDataTooBig
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from rest_framework import exceptions
from rest_framework.parsers import BaseParser
from rest_framework.request import Request
from rest_framework.views import APIView

from accounts.models import User
from accounts.permissions import require
from accounts.roles import Role
from assessments.api import rates
from assessments.api.authentication import ReadingSession, TokenAuthentication
from assessments.api.formats import JSON

Records = TypeVar("Records", bound=QuerySet[Any])

NEEDS_TOKEN = "This needs a token. Send the header “Authorization: Token YOUR-TOKEN”."


class JsonParser(BaseParser):
    media_type = JSON

    def parse(
        self,
        stream: IO[Any],
        media_type: str | None = None,
        parser_context: Mapping[str, Any] | None = None,
    ) -> Any:
        most = settings.DATA_UPLOAD_MAX_MEMORY_SIZE
        if len(body := stream.read(most + 1)) > most:
            raise RequestDataTooBig
        try:
            return msgspec.json.decode(body.removeprefix(BOM_UTF8))
        except (msgspec.DecodeError, UnicodeError, RecursionError) as error:
            raise exceptions.ParseError(f"The body is not JSON in UTF-8: {error}.") from error


class ApiView(APIView):
    authentication_classes = (TokenAuthentication, ReadingSession)
    parser_classes: Any = (JsonParser,)

    roles: tuple[Role, ...] = tuple(Role)
    """Who may read. Who may write is for each action to say."""

    @property
    def user(self) -> User:
        assert isinstance(self.request.user, User)
        return self.request.user

    def is_open(self) -> bool:
        """Whether a stranger may read it."""
        return False

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        client = rates.stranger_at(request.META.get("REMOTE_ADDR", ""))
        try:
            if request.user.is_authenticated:
                client = f"user-{request.user.pk}"
        finally:  # A wrong token counts against the address that it came from.
            rates.count(client)
        if request.method not in self.allowed_methods:
            self.http_method_not_allowed(request)
        if request.method == "OPTIONS" or self.is_open():
            return
        if not request.user.is_authenticated:
            raise exceptions.NotAuthenticated(NEEDS_TOKEN)
        require(self.user, *self.roles)

    def options(self, request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
        return HttpResponse(status=204)

    def own(self, records: Records) -> Records:
        """Of records that belong to a state, those that the user may read."""
        return records if self.user.is_agency else records.filter(state=self.user.state)

    def link(self, route: str, *arguments: object, version: int | None = None) -> str:
        query = {"version": version} if version else None
        return self.request.build_absolute_uri(reverse(f"api:{route}", args=arguments, query=query))


class PublishedView(ApiView):
    """Answers everyone alike, which is what makes it safe to cache."""

    def is_open(self) -> bool:
        return settings.PUBLIC_RESULTS


class OpenView(ApiView):
    """Holds no data."""

    def is_open(self) -> bool:
        return True
