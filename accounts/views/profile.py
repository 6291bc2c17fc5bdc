"""One's own account and API tokens."""

from django.conf import settings
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from accounts.access import UserRequest
from accounts.actions import posts, tokens
from accounts.actions.profile import rename
from accounts.forms import attempt, posted
from accounts.models import ApiToken
from accounts.sign_in import two_step
from accounts.views.forms import NameForm, TokenForm


@require_http_methods(["GET", "HEAD", "POST"])
def profile(request: UserRequest) -> HttpResponse:
    user = request.user
    form = NameForm(initial={"name": user.name}, **posted(request))
    if attempt(form, rename, actor=user, user=user):
        messages.success(request, "Your name is saved.")
        return redirect("profile")
    context = {
        "form": form,
        "post": posts.describe(user.role, user.state),
        "has_two_steps": two_step.is_on(user),
        "tokens": ApiToken.objects.filter(user=user),
    }
    return render(request, "accounts/profile.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def new_token(request: UserRequest) -> HttpResponse:
    """Answers with the secret itself: to redirect, it would have to be stored."""
    form = TokenForm(**posted(request))
    if created := attempt(form, tokens.create_token, actor=request.user):
        token, secret = created
        context = {"token": token, "secret": secret, "site_url": settings.SITE_URL}
        return render(request, "accounts/token_created.html", context)
    return render(request, "accounts/token_form.html", {"form": form})


@require_POST
def revoke_token(request: UserRequest, pk: int) -> HttpResponse:
    token = get_object_or_404(ApiToken, user=request.user, pk=pk)
    tokens.revoke_token(actor=request.user, token=token)
    messages.success(request, f"The token “{token}” no longer works.")
    return redirect("profile")
