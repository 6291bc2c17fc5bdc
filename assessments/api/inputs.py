"""The fields that queries and bodies share."""

from collections.abc import Collection, Iterable, Mapping
from decimal import Decimal
from typing import Any

from django.http import QueryDict
from rest_framework import serializers

from accounts.models import User
from accounts.permissions import require_to_report
from datasets.findings import quoted
from datasets.formatting import listed
from datasets.models import MemberState


class Query(serializers.Serializer[Any]):
    """The parameters of an address."""


class Body(serializers.Serializer[Any]):
    def to_internal_value(self, data: Any) -> Any:
        """A misspelt field is an error: to ignore it would be to lose what it says."""
        names = list(data) if isinstance(data, Mapping) else []
        if isinstance(data, QueryDict):
            names = [name for name in data if not name.startswith("comments.")]
        if unknown := [name for name in names if name not in self.fields]:
            raise serializers.ValidationError(dict.fromkeys(unknown, "There is no such field."))
        return super().to_internal_value(data)


class Several(serializers.ListField):
    """A filter. Its values may be repeated, or have commas between them."""

    def __init__(self, child: serializers.Field[Any, Any, Any, Any], **kwargs: Any) -> None:
        super().__init__(child=child, required=False, **kwargs)

    def to_internal_value(self, data: Any) -> list[Any]:
        parts = (part.strip() for value in data for part in value.split(","))
        return [self.child.run_validation(part) for part in parts if part]


class Choice(serializers.ChoiceField):
    def __init__(self, choices: Iterable[str], **kwargs: Any) -> None:
        super().__init__([str(each) for each in choices], **kwargs)

    def to_internal_value(self, data: Any) -> str:
        if (code := str(data).lower()) not in self.choices:
            known = listed(self.choices, "or")
            raise serializers.ValidationError(f"{quoted(data)} is not known. Use {known}.")
        return code


class StateCode(serializers.CharField):
    """One of the states on record."""

    def to_internal_value(self, data: Any) -> str:
        code = super().to_internal_value(data).upper()
        if "states" not in self.context:
            self.context["states"] = set(MemberState.objects.values_list("code", flat=True))
        if code not in self.context["states"]:
            raise serializers.ValidationError(
                f"No state has the code {quoted(data)}. The codes are the Union’s, such as EL."
            )
        return code


class Text(serializers.CharField):
    def __init__(self, **kwargs: Any) -> None:
        super().__init__(**{"required": False, "allow_blank": True, "max_length": 5000, **kwargs})


class Year(serializers.IntegerField):
    def __init__(self, **kwargs: Any) -> None:
        super().__init__(min_value=1900, max_value=2999, **kwargs)


class Id(serializers.IntegerField):
    def __init__(self, **kwargs: Any) -> None:
        super().__init__(min_value=1, max_value=2**53, **kwargs)


class Count(serializers.IntegerField):
    """Text is refused, since “1.000” is a thousand in half of Europe."""

    def __init__(self, **kwargs: Any) -> None:
        super().__init__(min_value=0, max_value=10**9, **kwargs)

    def to_internal_value(self, data: Any) -> int:
        return super().to_internal_value(_number(data))


class Distance(serializers.FloatField):
    def __init__(self, **kwargs: Any) -> None:
        super().__init__(min_value=0, max_value=10**15, **kwargs)

    def to_internal_value(self, data: Any) -> Any:
        return Decimal(str(_number(data)))


def checked(kind: type[serializers.Serializer[Any]], data: Any) -> dict[str, Any]:
    if data is None:
        raise serializers.ValidationError("The body must be a JSON object.")
    serializer = kind(data=data)
    serializer.is_valid(raise_exception=True)
    return dict(serializer.validated_data)


def state_spoken_for(actor: User, body: Mapping[str, Any]) -> str:
    """Settled before anything is checked, since a check tells of the state's other figures."""
    state: str = body.get("state") or actor.state
    require_to_report(actor, state)
    if not state:
        raise serializers.ValidationError({"state": "Name the state for which you send this."})
    return state


def states_filter() -> Several:
    return Several(StateCode(), help_text="Only these states, by their codes.")


def among(value: object, wanted: Collection[object] | None) -> bool:
    return not wanted or value in wanted


def lookups(**filters: Collection[object] | None) -> dict[str, Collection[object]]:
    """For `filter`: those that were given."""
    return {f"{name}__in": values for name, values in filters.items() if values}


def _number(data: Any) -> int | float:
    if isinstance(data, bool) or not isinstance(data, int | float):
        raise serializers.ValidationError(
            "Give a number, without quotes, or null if it is missing."
        )
    return data
