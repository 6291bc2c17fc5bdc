"""Where a cycle stands, and what keeps a run from being approved."""

from collections.abc import Callable, Iterator
from functools import cached_property

from django.db.models import Q

from assessments import gathering
from assessments.method.results import Result
from assessments.models import AccidentRequest, Cycle, Draft, Publication, Run, Sharing
from assessments.models.accident_request import RequestStatus
from assessments.models.run import without_documents
from datasets.formatting import counted, in_sentence, listed


class Progress:
    """Each fact is looked up when first asked for. Pages take the cached word on staleness."""

    def __init__(
        self, cycle: Cycle, is_stale: Callable[[Run], bool] = gathering.looks_stale
    ) -> None:
        self.cycle = cycle
        self._is_stale = is_stale

    @classmethod
    def locked(cls, cycle: Cycle) -> "Progress":
        """For actions: the cycle is locked, and nothing is taken from a cache."""
        cycle.lock()
        return cls(cycle, gathering.is_stale)

    @cached_property
    def run(self) -> Run | None:
        return self.cycle.runs.last()

    @cached_property
    def stale(self) -> bool:
        return self.run is not None and self._is_stale(self.run)

    @cached_property
    def requests(self) -> list[AccidentRequest]:
        return list(self.cycle.requests.select_related("state"))

    @cached_property
    def open_requests(self) -> list[AccidentRequest]:
        return [request for request in self.requests if not request.is_settled]

    @property
    def answered_requests(self) -> list[AccidentRequest]:
        return [each for each in self.requests if each.status == RequestStatus.ANSWERED]

    @cached_property
    def to_ask(self) -> list[Result]:
        """The results that await an accident about which nobody has been asked."""
        asked = {(each.state_id, each.category, each.base_years) for each in self.requests}
        return [
            result
            for result in self.awaiting
            if (exclusion := result.compliance.exclusion)
            and (result.state.code, result.category, exclusion.base_years) not in asked
        ]

    @cached_property
    def awaiting(self) -> list[Result]:
        results = self.run.assessment.results if self.run else ()
        return sorted((r for r in results if r.awaiting_accident), key=lambda r: r.state.name)

    @cached_property
    def sharing(self) -> Sharing | None:
        shared = Sharing.objects.filter(run__cycle=self.cycle).select_related("run")
        return shared.defer(*without_documents("run")).last()

    @cached_property
    def draft(self) -> Draft | None:
        """The latest, whatever became of it."""
        return self.cycle.drafts.last()

    @cached_property
    def publication(self) -> Publication | None:
        return self.cycle.publications.first()

    @property
    def next_version(self) -> int:
        return self.publication.version + 1 if self.publication else 1

    @property
    def is_published(self) -> bool:
        """Whether the latest run is the published one, with no correction under way."""
        if self.run is None or self.publication is None:
            return False
        under_way = self.draft is not None and self.draft.is_under_way
        return self.publication.run_id == self.run.pk and not under_way

    @cached_property
    def obstacles(self) -> list[str]:
        """What keeps the latest run from approval, each as a sentence that says what to do."""
        return list(self._obstacles())

    def obstacles_to(self, draft: Draft) -> list[str]:
        if self.run and draft.run_id != self.run.pk:
            return [f"Run {self.run.number} has replaced this draft’s run. Propose that instead."]
        return self.obstacles

    def _obstacles(self) -> Iterator[str]:
        if self.run is None:
            yield "The assessment has not been run yet."
            return
        if self.stale:
            yield f"The inputs have changed since run {self.run.number}. Run the assessment again."
        if not self.cycle.reference_set.is_adopted:
            yield f"The reference set “{self.cycle.reference_set}” is not recorded as adopted."
        if self.to_ask:
            yield f"{counted(len(self.to_ask), 'step 2 request')} must still be sent."
        if self.open_requests:
            requests = counted(len(self.open_requests), "step 2 request is", "step 2 requests are")
            yield f"{requests} open. Each needs an accepted answer, or must be closed."
        elif self.awaiting and not (self.stale or self.to_ask):
            cases = listed(
                f"{r.state.name} ({in_sentence(r.category.label)})" for r in self.awaiting
            )
            yield f"The accident named by {cases} exceeds its year’s figures. Correct one of them."
        for request in self._outdated_answers():
            yield f"{request}: an accident in its answer has since been corrected. Reopen it."

    def _outdated_answers(self) -> list[AccidentRequest]:
        corrected = Q(answer__recent__replaced_by__isnull=False) | Q(
            answer__base__replaced_by__isnull=False
        )
        accepted = self.cycle.requests.filter(corrected, status=RequestStatus.ACCEPTED)
        return list(accepted.select_related("state"))
