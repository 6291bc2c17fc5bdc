from django.template import Context, Template

from datasets.checks.topics import advised
from datasets.findings import Finding, Severity


def test_many_warnings_fold_by_topic_but_one_of_a_kind_stays_in_view():
    gaps = [Finding(Severity.WARNING, "gap", advised("gap", f"Lacks {n}.")) for n in range(11)]
    warnings = [*gaps, Finding(Severity.WARNING, "unknown_header", "Left <b> out.")]
    page = Template("{% load reporting %}{% warning_list all %}").render(Context({"all": warnings}))
    in_view, folded = page.split("<details>")
    assert "<details open>" in in_view
    assert "Left &lt;b&gt; out." in in_view
    assert (folded.count("Lacks"), folded.count("Missing is not zero")) == (11, 1)
