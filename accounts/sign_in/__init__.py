"""django-allauth, fitted to railcst: passwords, two-step sign-in and OpenID Connect."""
