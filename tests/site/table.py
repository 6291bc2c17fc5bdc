"""Who may do what: a row for every route, and more where the record's status matters.

A row gives a path, who may GET it, who may POST to it, and what a POST sends beyond the page's own
form. Any other method is for nobody. Names in braces are records of the `World`, which are QM's.
"""

from typing import NamedTuple

from datasets.figures import GROUPS
from tests.fixtures.cast import PASSWORD

OFFICER, APPROVER, ADMIN = {"officer"}, {"approver"}, {"administrator"}
OWN_NSA, OTHER_NSA = {"own NSA"}, {"other NSA"}
COMMISSION, STRANGER = {"Commission"}, {"stranger"}

NOBODY = set()
AGENCY = OFFICER | APPROVER | ADMIN
MANAGERS = OFFICER | ADMIN
NSAS = OWN_NSA | OTHER_NSA
INSIDERS = AGENCY | OWN_NSA
REPORTERS = OFFICER | OWN_NSA
SIGNED_IN = AGENCY | NSAS | COMMISSION
ANYONE = SIGNED_IN | STRANGER

ROLES = ["officer", "approver", "administrator", "own NSA", "other NSA", "Commission", "stranger"]
"""Those who see most come first, so that whatever a cache keeps of them shows in the others."""

JUST_THE_FORM = {}
NO_WRITE = None
"""In place of what is sent: this POST stores nothing. Every other must, for at least one role."""


class Row(NamedTuple):
    path: str
    get: set = NOBODY
    post: set = NOBODY
    sends: dict | None = JUST_THE_FORM


def form(path, who, sends=JUST_THE_FORM):
    return Row(path, who, who, sends)


def button(path, who, sends=JUST_THE_FORM):
    return Row(path, NOBODY, who, sends)


NEW_PASSWORD = "seven signals at danger"
CASUALTIES = {figure: "0" for group in GROUPS for figure in (group.killed, group.seriously_injured)}
ACCIDENT = {"state": "QM", "day": "2015-03-04", **CASUALTIES, "employees_killed": "1"}
API_ACCIDENT = {
    "state": "QM",
    "year": 2015,
    "casualties": {"employees": {"killed": 1, "seriously_injured": 0}},
}
API_FIGURES = {"state": "QM", "figures": [{"year": 2018, "accidents": 100}], "comment": "So far."}
API_ANSWER = {"recent": None, "base": None, "comment": "By letter."}
FIGURES = ("figures.csv", b"state,year,accidents\nQM,2018,100")

ALWAYS_OPEN = [
    Row("/healthz", ANYONE),
    Row("/readyz", ANYONE),
    Row("/method/", ANYONE),
    Row("/api/v1/", ANYONE),
    Row("/api/v1/docs/", ANYONE),
    Row("/api/v1/schema/", ANYONE),
    form("/account/login/", ANYONE, NO_WRITE),
    form("/account/logout/", ANYONE, NO_WRITE),
    # With no sign-in under way, it sends a stranger to the first step.
    Row("/account/2fa/authenticate/", SIGNED_IN, ANYONE, NO_WRITE),
    Row("/account/inactive/", ANYONE),
    form("/account/join/{secret}/", ANYONE, {"password": NEW_PASSWORD, "again": NEW_PASSWORD}),
    form("/account/password/reset/", ANYONE, NO_WRITE),
    Row("/account/password/reset/done/", ANYONE),
    form("/account/password/reset/key/1-spent/", ANYONE, NO_WRITE),
    Row("/account/password/reset/key/done/", ANYONE),
]
"""These hold no data, and are all that a stranger gets when results are not public."""

ACCOUNTS = [
    form("/account/", SIGNED_IN, {"name": "Renamed"}),
    form("/account/reauthenticate/", SIGNED_IN, NO_WRITE),
    form(
        "/account/password/change/",
        SIGNED_IN,
        {"oldpassword": PASSWORD, "password1": NEW_PASSWORD, "password2": NEW_PASSWORD},
    ),
    form("/account/tokens/new/", SIGNED_IN, {"name": "Third"}),
    button("/account/tokens/{token}/revoke/", OWN_NSA),
    Row("/account/2fa/", SIGNED_IN),
    form("/account/2fa/reauthenticate/", SIGNED_IN, NO_WRITE),
    form("/account/2fa/totp/activate/", SIGNED_IN, NO_WRITE),
    # Only QM's reporter has an authenticator app.
    form("/account/2fa/totp/deactivate/", OWN_NSA),
    Row("/account/2fa/recovery-codes/", OWN_NSA),
    form("/account/2fa/recovery-codes/generate/", SIGNED_IN),
    # No provider is set up.
    Row("/account/oidc/agency/login/"),
    Row("/account/oidc/agency/login/callback/"),
    Row("/people/", MANAGERS),
    form("/people/{reporter}/", MANAGERS, {"state": "QN"}),
    form("/people/{approver}/", ADMIN, {"role": "officer", "state": ""}),
    button("/people/{reporter}/deactivate/", MANAGERS),
    button("/people/{approver}/deactivate/", ADMIN),
    button("/people/{former}/reactivate/", MANAGERS),
    button("/people/{reporter}/reset-two-step/", ADMIN),
    form("/people/invite/", MANAGERS, {"email": "next@example.org", "role": "nsa", "state": "QM"}),
    Row("/people/invitations/{invitation}/", MANAGERS),
    button("/people/invitations/{invitation}/resend/", MANAGERS),
    button("/people/invitations/{invitation}/revoke/", MANAGERS),
    Row("/audit/", AGENCY),
    Row("/audit/export.csv", AGENCY),
    Row("/jobs/", MANAGERS),
    Row("/jobs/{job}/", AGENCY),
    Row("/jobs/{failed_job}/", INSIDERS),
    button("/jobs/{failed_job}/retry/", MANAGERS | OWN_NSA),
    button("/jobs/mail/{mail}/retry/", MANAGERS),
    button("/jobs/mail/{mail}/give-up/", MANAGERS),
]


def _in_the_admin(model, key, change=NOBODY):
    """Nothing is added or deleted there."""
    at = f"/admin/accounts/{model}/"
    return [
        Row(at, ADMIN),
        Row(f"{at}add/"),
        Row(f"{at}{key}/", ADMIN),
        Row(f"{at}{key}/change/", ADMIN, change, {"name": "Renamed"}),
        Row(f"{at}{key}/history/", ADMIN),
        Row(f"{at}{key}/delete/"),
    ]


ADMIN_SITE = [
    Row("/admin/", ADMIN),
    Row("/admin/accounts/", ADMIN),
    Row("/admin/login/", ADMIN),
    button("/admin/logout/", ADMIN, NO_WRITE),
    Row("/admin/password_change/", ADMIN),
    Row("/admin/jsi18n/", ADMIN),
    *_in_the_admin("user", "{reporter}", change=ADMIN),
    *_in_the_admin("invitation", "{invitation}"),
    *_in_the_admin("apitoken", "{token}"),
    *_in_the_admin("auditevent", "{event}"),
]

REPORTING = [
    Row("/states/", ANYONE),
    Row("/states/QM/", ANYONE),
    form("/states/new/", OFFICER, {"code": "QO", "member_from": "2004"}),
    form("/states/QM/edit/", OFFICER, {"member_from": "1973"}),
    Row("/figures/", AGENCY | NSAS),
    Row("/figures/accepted.csv", AGENCY),
    Row("/figures/disagreements/", AGENCY),
    button("/figures/accept/", OFFICER, {"report": "{report}"}),
    button("/figures/eurostat/", OFFICER),
    Row("/figures/QM/", INSIDERS),
    Row("/figures/QM/accepted.csv", INSIDERS),
    form("/figures/QM/2023/", REPORTERS, {"accidents": "51"}),
    form("/figures/QM/2023/check/", REPORTERS),
    button("/figures/QM/2023/discard/", REPORTERS, {"stamp": "{stamp}"}),
    Row("/figures/QM/2023/template.xlsx", REPORTERS),
    Row("/figures/reports/{report}/", INSIDERS),
    button("/figures/reports/{report}/accept/", OFFICER),
    form("/figures/reports/{report}/return/", OFFICER),
    form("/figures/uploads/new/", OFFICER | NSAS, {"file": FIGURES}),
    form("/figures/uploads/{upload}/", REPORTERS),
    Row("/figures/uploads/{faulty_upload}/", REPORTERS, REPORTERS, NO_WRITE),
    form("/figures/uploads/{load}/", OFFICER),
    Row("/figures/uploads/{stored_upload}/", INSIDERS, REPORTERS, NO_WRITE),
    Row("/figures/uploads/{stored_upload}/files/{upload_file}/", INSIDERS),
    button("/figures/uploads/{upload}/reread/", REPORTERS),
    button("/figures/uploads/{upload}/resend/", REPORTERS, {"file": FIGURES}),
    button("/figures/uploads/{upload}/discard/", REPORTERS),
    Row("/accidents/", AGENCY | NSAS),
    form("/accidents/new/", OFFICER | NSAS, ACCIDENT),
    form("/accidents/new/?state=QM", REPORTERS, ACCIDENT),
    Row("/accidents/QM/template.xlsx", REPORTERS),
    Row("/accidents/{accident}/", INSIDERS),
    form("/accidents/{accident}/correct/", REPORTERS, {"place": "Elsewhere"}),
    form("/accidents/{accident}/erase/", ADMIN),
    Row("/accidents/{accident}/files/{accident_file}/", INSIDERS),
    form("/accidents/{accident}/files/{accident_file}/erase/", ADMIN),
]


def _of_a_set(key, readers, of_qm, of_all):
    at = f"/reference-sets/{key}/"
    return [
        *(Row(at + page, readers) for page in ("", "values.csv", "workbook.xlsx", "above-cst/")),
        Row(f"{at}estimates/", readers - STRANGER),
        Row(f"{at}working/QM/1.2/", of_qm),
        Row(f"{at}working/QM/6/", of_qm),
        Row(f"{at}working/EU/1.2/", of_all),
    ]


REFERENCE_SETS = [
    Row("/reference-sets/", ANYONE),
    *_of_a_set("{draft_set}", AGENCY, AGENCY, AGENCY),
    *_of_a_set("{proposed_set}", SIGNED_IN, INSIDERS | COMMISSION, AGENCY | COMMISSION),
    *_of_a_set("{adopted_set}", ANYONE, ANYONE, ANYONE),
    Row("/reference-sets/{amended_set}/", ANYONE),
    Row("/reference-sets/{amended_set}/above-cst/", ANYONE),
    form("/reference-sets/{amended_set}/above-cst/QM/2/", OFFICER, {"limit_0": "9.4"}),
    form("/reference-sets/{amended_set}/amend/", OFFICER),
    form("/reference-sets/calculate/", OFFICER, {"year": "2017"}),
    form("/reference-sets/enter/", OFFICER, NO_WRITE),
    form("/reference-sets/{entered_set}/enter/", OFFICER, NO_WRITE),
    form("/reference-sets/{draft_set}/worksheet/", OFFICER, {"QM-6-value": "60"}),
    button("/reference-sets/{draft_set}/recalculate/", OFFICER),
    form("/reference-sets/{draft_set}/rename/", OFFICER, {"title": "Renamed"}),
    form("/reference-sets/{draft_set}/propose/", OFFICER),
    form("/reference-sets/{draft_set}/discard/", OFFICER),
    form("/reference-sets/{proposed_set}/withdraw/", OFFICER),
    form("/reference-sets/{proposed_set}/adopt/", OFFICER, {"first_year": "2021"}),
]

CYCLES = [
    Row("/cycles/", AGENCY),
    form("/cycles/new/", OFFICER, {"year": "2020"}),
    Row("/cycles/2018/", AGENCY),
    Row("/cycles/2019/", AGENCY),
    form("/cycles/2019/settings/", OFFICER, {"confidence": "90"}),
    button("/cycles/2019/run/", OFFICER),
    form("/cycles/2019/earlier/", OFFICER, {"2017-QM-employees": "failed"}),
    Row("/cycles/2015/requests/", AGENCY, OFFICER),
    Row("/cycles/2019/requests/", AGENCY, OFFICER, NO_WRITE),
    form("/cycles/2019/requests/close/", OFFICER),
    Row("/cycles/2019/comments/", AGENCY, OFFICER),
    Row("/cycles/2019/comments/QM/", INSIDERS, REPORTERS),
    Row("/cycles/2019/report/", AGENCY, OFFICER),
    button("/cycles/2019/report/make/", OFFICER | APPROVER),
    form("/cycles/2018/propose/", OFFICER),
    Row("/cycles/files/{draft_file}/", AGENCY),
    Row("/cycles/drafts/{draft}/", AGENCY, APPROVER),
    Row("/cycles/drafts/{approved}/", AGENCY, APPROVER, NO_WRITE),
    Row("/cycles/drafts/{returned}/", AGENCY, APPROVER, NO_WRITE),
    form("/cycles/drafts/{draft}/return/", APPROVER),
    button("/cycles/drafts/{draft}/withdraw/", OFFICER),
    button("/cycles/drafts/{approved}/publish/", OFFICER | APPROVER),
    Row("/requests/", NSAS),
    Row("/requests/{request}/", INSIDERS),
    Row("/requests/{answered}/", INSIDERS),
    Row("/requests/{closed}/", INSIDERS),
    form("/requests/{request}/answer/", REPORTERS),
    form("/requests/{request}/close/", OFFICER),
    form("/requests/{closed}/reopen/", OFFICER),
    button("/requests/{answered}/accept/", OFFICER),
    form("/requests/{answered}/return/", OFFICER),
    Row("/requests/{answered}/files/{answer_file}/", INSIDERS),
    form("/requests/{answered}/files/{answer_file}/erase/", ADMIN),
    Row("/follow-up/", SIGNED_IN),
    Row("/follow-up/{follow_up}/", INSIDERS | COMMISSION),
    form("/follow-up/{follow_up}/file/", REPORTERS, {"no_plan": ""}),
    button("/follow-up/{follow_up}/read/", COMMISSION),
    form("/follow-up/{follow_up}/ask/", COMMISSION),
    form("/follow-up/{follow_up}/opinion/", OFFICER, NO_WRITE),
    Row("/follow-up/{follow_up}/files/{follow_up_file}/", INSIDERS | COMMISSION),
    form("/follow-up/{follow_up}/files/{follow_up_file}/erase/", ADMIN),
]


def _results(at, matrix, union, of_qm, own_part):
    pages_of_qm = ("", "employees/", "passengers/", "1.2.svg", "employees/strength.svg")
    return [
        Row(at, matrix),
        *(Row(at + page, union) for page in ("union/", "union/1.2.svg")),
        *(Row(f"{at}QM/{page}", of_qm) for page in pages_of_qm),
        *(Row(at + file, own_part) for file in ("run.json", "workbook.xlsx")),
    ]


RESULTS = [
    Row("/", ANYONE),
    *_results("/cycles/2019/runs/1/", AGENCY | NSAS, AGENCY, INSIDERS, AGENCY | NSAS),
    *_results("/cycles/2019/runs/2/", AGENCY, AGENCY, AGENCY, AGENCY),
    *_results("/published/2018/v2/", ANYONE, ANYONE, ANYONE, AGENCY | NSAS),
    Row("/published/", ANYONE),
    Row("/published/2018/", ANYONE),
    Row("/published/2018/v1/", ANYONE),
    Row("/published/2018/v2/changes/", ANYONE),
    *(Row(f"/published/2018/v2/report.{format}", ANYONE) for format in ("pdf", "docx", "xlsx")),
]

FORESIGHT = [
    Row("/outlook/", AGENCY | NSAS),
    Row("/outlook/?year=2019", AGENCY | NSAS),
    Row("/outlook/QM/?year=2019", INSIDERS),
    Row("/outlook/QM/{outlook}/employees/headroom.svg", INSIDERS),
    button("/outlook/2018/make/", AGENCY | NSAS),
    button("/strength/2019/1/", AGENCY | NSAS),
    button("/strength/2019/2/", AGENCY),
    Row("/what-if/", AGENCY, OFFICER, {"tolerance": "30"}),
    Row("/what-if/{scenario}/", AGENCY),
    Row("/what-if/{scenario}/chart.svg", AGENCY),
    Row("/what-if/{scenario}/verdicts.csv", AGENCY),
]

_OF_A_YEAR = ("", "results/", "versions/", "figures/", "reference-values/")
_REPORTS = ("report.pdf", "report.docx", "report.xlsx")
NO_SUCH_ROUTE = Row("/api/v1/nothing/")

API = [
    Row("/api/v1/assessments/", ANYONE),
    *(Row(f"/api/v1/assessments/2018/{part}", ANYONE) for part in (*_OF_A_YEAR, *_REPORTS)),
    Row("/api/v1/assessments/2019/results/"),
    Row("/api/v1/states/", SIGNED_IN),
    Row("/api/v1/states/QM/", SIGNED_IN),
    Row("/api/v1/reference-sets/", SIGNED_IN),
    Row("/api/v1/reference-sets/{adopted_set}/values/", SIGNED_IN),
    Row("/api/v1/reference-sets/{draft_set}/values/"),
    Row("/api/v1/figures/", AGENCY | NSAS),
    Row("/api/v1/submissions/", AGENCY | NSAS, REPORTERS, API_FIGURES),
    Row("/api/v1/submissions/{report}/", INSIDERS),
    Row("/api/v1/accidents/", AGENCY | NSAS, REPORTERS, API_ACCIDENT),
    Row("/api/v1/accidents/{accident}/", INSIDERS),
    button("/api/v1/accidents/{accident}/correction/", REPORTERS, API_ACCIDENT | {"reason": "No."}),
    Row("/api/v1/requests/", AGENCY | NSAS),
    Row("/api/v1/requests/{answered}/", INSIDERS),
    button("/api/v1/requests/{request}/answer/", REPORTERS, API_ANSWER),
    Row("/api/v1/cycles/", AGENCY),
    Row("/api/v1/cycles/2019/runs/", AGENCY | NSAS, OFFICER),
    Row("/api/v1/cycles/2019/runs/1/results/", AGENCY | NSAS),
    Row("/api/v1/cycles/2019/runs/2/results/", AGENCY),
    form("/api/v1/outlook/2019/", AGENCY | NSAS),
    Row("/api/v1/jobs/{job}/", AGENCY),
    Row("/api/v1/jobs/{failed_job}/", INSIDERS),
    NO_SUCH_ROUTE,
]

TABLE = [
    *ALWAYS_OPEN,
    *ACCOUNTS,
    *ADMIN_SITE,
    *REPORTING,
    *REFERENCE_SETS,
    *CYCLES,
    *RESULTS,
    *FORESIGHT,
    *API,
]
