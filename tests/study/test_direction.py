"""Which level is the reference, and which the event. The expected levels are those that docs/study-file.md promises."""

import json

import pytest

from support import codes, paired, person_time, report_text, stratified, study, table_of, write
from teaching.set_support import Built, problem


def read(role, name, levels, **keys):
    counts = [[10 + row, 20] for row in range(len(levels) if role == "exposure" else 2)]
    table = table_of(study(counts) | {role: {"name": name, "levels": levels, **keys}})
    return table[role]["reference" if role == "exposure" else "event"], "direction_from_order" in codes(table)


def assert_first_is_chosen(role, entry):
    """Of `Name: First, Second`, in either order, and with nothing assumed."""
    name, levels = entry.split(": ")[0], entry.split(": ")[1].split(", ")
    assert read(role, name, levels) == read(role, name, levels[::-1]) == (levels[0], False)


@pytest.mark.parametrize("entry", [
    "Death: Dead, Alive", "Mortality: Non-survivors, Survivors", "Outcome: Died, Discharged", "Survival: Alive, Dead",
    "Nonunion: Nonunion, Union", "Biopsy: Malignant, Benign", "ECG: Abnormal, Normal", "Status: Ill, Well",
    "Health: Unwell, Well", "PCR: +, −", "Status: HIV+, HIV-", "Krank: Ja, Nein", "Malade: Oui, Non",
    "Choroba: Tak, Nie", "Cure: Cured, Not cured", "Diagnosis: Non-Hodgkin lymphoma, Healthy controls",
    "Unemployment: Unemployed, Employed", "Hearing: Affected, Unaffected", "Birth weight: Low, Normal",
    "Response: Responder, Non-responder", "Remission: Remitted, Still depressed", "Anastomotic leak: Leaked, Held",
    "Readmission at 30 days: Readmitted, Home", "Burnout: Burnt out, Content",
    "Job satisfaction: Satisfied, Dissatisfied", "Hernia recurrence: Came back, Held", "Purchase: Bought, Left",
    "Memory loss: Memory worse, Memory intact", "Breastfeeding at 6 months: Still breastfeeding, Stopped",
    "Statut: Cas, Témoins", "Status: krank, gesund", "Screen: Refer, Pass", "MI: Confirmed, Ruled out",
    "Gestation: Preterm, Term", "Smoking cessation: Quit, Still smoking", "Influenza: Caught flu, Stayed well",
    "Wound: Dehisced, Closed", "Graft: Occluded, Open", "Function: Dependent, Independent", "Arrival: Late, On time",
    "Blood pressure: Hypertensive, In range", "Endoscopy: Gastritis, Pink mucosa", "Tooth: Extracted, Retained",
    "Group: DVT patients, Blood donors", "Group: SIDS, Living infants", "Asthma: Poorly controlled, Well controlled",
])  # fmt: skip
def test_the_labels_name_the_event_in_either_order(entry):
    assert_first_is_chosen("outcome", entry)


@pytest.mark.parametrize("levels", [
    "Saline, Ketamine", "Sham, Acupuncture", "Usual care, Coaching", "Healthy controls, Asthmatics", "Pre, Post",
    "Pre-test, Post-test", "Unsupervised, Supervised", "Nein, Ja", "Non-smoker, Current smoker", "Low, Medium, High",
    "Mild, Moderate, Severe", "<20, 20-29, 30+", "Stage I, Stage II, Stage III", "Q1, Q2, Q3", "Never, Light, Heavy",
    "Placebo, Low dose, High dose", "Dummy inhaler, Tiotropium", "Brushing only, Brushing plus varnish",
    "Chemotherapy, Chemotherapy + pembrolizumab", "Expectant management, Induction",
    "Robust, Pre-frail, Frail", "Unimmunised, Fully immunised", "Week 0, Week 12", "Best medical therapy, Stent",
    "Primary, Secondary, University", "Home, Day care", "Overnight stay, Same day",
    "Day, Night", "Elective, Emergency", "Old mattress, New mattress", "Open, Laparoscopic", "Lean, Obese",
    "Skipped it, Ate it", "Rested, Sleep-deprived", "Cleared, Flagged", "Mains, Well", "Bareheaded, Helmet",
    "Deferred, Immediate", "Stayed away, Visited", "Natural grass, Artificial turf",
    "Below cut-off, Above cut-off", "Pre-op, 6 months",
    "Sober, Under the limit, Over the limit", "Ideal, Thin, Fat", "Salt water, Chlorhexidine",
    "Poorest, Middle, Richest", "MTB not detected, MTB detected",
    "Off drug, On drug", "Room air, Oxygen", "Counselling only, Vouchers", "Plain latex, Silver-coated",
])  # fmt: skip
def test_the_labels_name_the_reference_in_either_order(levels):
    levels = levels.split(", ")
    assert read("exposure", "Group", levels) == read("exposure", "Group", levels[::-1]) == (levels[0], False)


@pytest.mark.parametrize(
    "levels", ["Low, High", "Pass, Fail", "1, 2", "Warfarin, Apixaban", "NE, SW", "Pre-school, School"]
)
def test_otherwise_the_order_decides_and_the_report_says_so(levels):
    levels = levels.split(", ")
    assert read("exposure", "Kind", levels) == (levels[1], True)
    assert read("outcome", "Kind", levels) == (levels[0], True)


def test_a_mishap_beside_a_success_leaves_it_to_the_order():
    assert read("outcome", "Kind", ["Healed", "Amputated"]) == ("Healed", True)


def test_an_exposure_that_is_named_after_a_level_has_the_other_for_its_reference():
    assert read("exposure", "Helmet use", ["Bareheaded", "Helmet"]) == ("Bareheaded", False)
    assert read("exposure", "Overtime", ["Contracted hours", "Works overtime"]) == ("Contracted hours", False)


def test_the_first_of_an_unknown_scale_is_an_assumption():
    assert read("exposure", "Medal", ["Gold", "Silver", "Bronze"], ordered=True) == ("Gold", True)
    assert read("exposure", "Fitness", ["ECOG 3", "ECOG 2", "ECOG 1"], ordered=True) == ("ECOG 3", True)
    assert read("exposure", "Fitness", ["ECOG 1", "ECOG 2", "ECOG 3"], ordered=True) == ("ECOG 1", False)


def test_a_scale_may_be_in_the_first_word():
    assert read("exposure", "Area", ["Least deprived", "Middle", "Most deprived"]) == ("Least deprived", False)


@pytest.mark.parametrize(
    ("name", "levels"),
    [
        ("Missed appointments", ["Attended", "Did not attend"]),
        ("Treatment failure", ["Cured", "Not cured"]),
        ("Attendance", ["Did not attend", "Attended"]),
        ("Hearing loss", ["Not impaired", "Impaired"]),
        ("Pulmonary embolism", ["PE excluded", "PE confirmed"]),
    ],
)
def test_an_outcome_that_is_a_lack_counts_those_who_lack(name, levels):
    assert read("outcome", name, levels) == read("outcome", name, levels[::-1]) == (levels[1], False)


@pytest.mark.parametrize("entry", [
    "Hearing loss: Deaf, Hearing", "Loss of hearing: Deaf, Hearing", "Hearing loss: Hearing loss, Hearing",
    "Smoking cessation: Quit, Smoking", "Pain relief: No pain, Pain", "Pain-free at 2 hours: No pain, Still in pain",
    "Ulcer healing: Closed, Ulcer", "Freedom from relapse at a year: No relapse, Relapse",
    "Pregnancy loss: Miscarried, Pregnant", "Remission of depression: Not depressed, Depressed",
    "Screening uptake: Attended, Missed", "MMR coverage: Up to date, Overdue", "Adherence: Never missed, Missed doses",
    "Continence: Dry, Wet", "Return to work: Back at work, Off sick", "Graft patency: Open, Occluded",
    "Graft survival: Functioning, Failed", "Recovery: Well, Ill", "Cure: Pain-free, Painful",
    "Vaccination status: Up to date, Missed", "Hand hygiene: Washed, Skipped",
])  # fmt: skip
def test_a_level_that_the_name_rules_out_is_not_the_event(entry):
    assert_first_is_chosen("outcome", entry)


@pytest.mark.parametrize("entry", [
    "Poor adherence: Missed doses, Took all", "Non-adherence: Missed doses, Took all", "Weight loss: Loss, Gain",
    "No pain relief: Pain, No pain", "Pain relief: Relief, No relief", "Pain after recovery: Pain, No pain",
    "Infection during healing: Infection, No infection", "Relapse after smoking cessation: Relapse, No relapse",
    "Relapse after smoking cessation: Smoking, Not smoking", "Incontinence: Wet, Dry", "Remission: Cases, Controls",
    "Poor recovery: Dependent, Independent", "Partial remission: Partial, None", "Full recovery: Full, Partial",
    "Severe impairment: Severe, Mild", "Delayed healing: Delayed, Normal", "Inadequate pain relief: Pain, No pain",
    "Return to theatre: Reoperated, Fine", "Return of symptoms: Relapsed, Clear", "A&E attendance: Injured, Unhurt",
])  # fmt: skip
def test_a_name_that_only_mentions_an_end_rules_nothing_out(entry):
    assert_first_is_chosen("outcome", entry)


@pytest.mark.parametrize("entry", [
    "Staff retention: Stayed, Left", "Sealant retention: Retained, Lost", "Germination: Sprouted, Rotted",
    "Seizure freedom: Seizure-free, Ongoing seizures", "Heart failure: Present, Absent", "HIV: HIV+, HIV-",
    "Stone clearance: Stone-free, Residual fragments", "Hatchability: Hatched, Failed to hatch",
    "Shock reversal: Off pressors, Still on pressors", "Dropout: Quit, Completed", "Missed doses: Omitted, Given",
    "No complications: Uneventful, Infected", "Urinary retention: Painful, Comfortable",
    "Booster uptake: Attended, No-show", "Hepatitis B immunity: Immune, Susceptible",
    "Left without being seen: Walked out, Seen", "Not discharged by noon: Still here, Discharged",
    "Pain control: Comfortable, In pain", "Engraftment: Graft took, Graft failed", "Snoring: Snores, Quiet",
    "Case or control: Case, Control", "Delayed graft function: Delayed function, Immediate function",
    "Graft take: Took, Failed", "Xpert: MTB detected, MTB not detected",
    "Treatment failure: Present, Absent", "Smear: Smear +ve, Smear -ve", "CTG: Non-reassuring, Reassuring",
])  # fmt: skip
def test_the_event_goes_the_way_of_its_name(entry):
    assert_first_is_chosen("outcome", entry)


@pytest.mark.parametrize(("role", "name", "levels"), [
    ("outcome", "Application", ["Rejected", "Shortlisted"]),
    ("outcome", "Going home", ["Went home", "Still on the ward"]),
    ("outcome", "Appetite", ["Weight loss noted", "Eating"]), ("exposure", "Mask", ["Went without", "Kept it on"]),
    ("exposure", "Soaking", ["Dry seed", "Soaked overnight"]), ("exposure", "Arm", ["Chemotherapy", "Chemo + vaccine"]),
    ("outcome", "Sputum conversion", ["Positive", "Negative"]),
    ("exposure", "Tumour", ["Non-small cell", "Squamous"]),
])  # fmt: skip
def test_a_hint_decides_in_either_order_and_is_announced(role, name, levels):
    assert read(role, name, levels) == read(role, name, levels[::-1]) == (levels[0], True)


@pytest.mark.parametrize(
    "levels",
    [
        ["Hepatitis A vaccine", "HPV vaccine"],
        ["Lockdown", "Academic year"],
        ["Free range", "Caged"],
        ["Epidemic", "Quiet years"],
    ],
)
def test_a_word_that_only_looks_telling_decides_nothing(levels):
    assert read("exposure", "Kind", levels) == (levels[1], True)
    assert read("exposure", "Kind", levels[::-1]) == (levels[0], True)


@pytest.mark.parametrize(("name", "levels", "favourable", "is_announced"), [
    ("Detox", ["Completed", "Dropped out"], True, True), ("Detox", ["Dropped out", "Completed"], False, False),
    ("Status", ["Alive", "Dead"], True, True), ("Scan", ["Normal", "Abnormal"], True, True),
    ("Exam", ["Pass", "Fail"], True, True), ("Exam", ["Fail", "Pass"], False, True),
    ("Mortality", ["Dead", "Alive"], True, True), ("Cure", ["Yes", "No"], True, False),
    ("Cure", ["Cured", "Not cured"], True, False), ("Pregnancy test", ["Pos", "Neg"], True, True),
    ("Recurrence", ["Came back", "Held"], False, False),
])  # fmt: skip
def test_an_event_is_as_good_or_bad_as_its_author_says(name, levels, favourable, is_announced):
    for listed in (levels, levels[::-1]):
        assert read("outcome", name, listed, favourable=favourable) == (levels[0], is_announced)


def test_living_alone_is_no_monotherapy():
    assert read("exposure", "Home", ["Lives alone", "Lives with others"]) == ("Lives with others", False)


def test_wet_or_dry_may_be_the_hazard():
    assert read("exposure", "Cutting", ["Dry", "Wet"]) == ("Wet", True)


def test_numbered_places_are_no_scale():
    assert read("exposure", "Site", ["Site 1", "Site 2", "Site 3"]) == ("Site 3", True)


def test_the_author_is_never_overruled_or_doubted():
    assert read("outcome", "Death", ["Alive", "Dead"], event="Alive") == ("Alive", False)
    assert read("exposure", "Arm", ["Drug", "Placebo"], reference="Drug") == ("Drug", False)


def test_an_assumption_stands_in_the_terminal_and_passes_a_strict_build(run):
    write("s.yaml", json.dumps(study([[70, 40], [30, 60]], outcome={"name": "Type", "levels": [1, 2]})))
    done = run("build", "s.yaml", "--strict")
    assert done.exit_code == 0
    assert "'1' is counted as the event of 'Type', against '2', going only by the order of the levels" in " ".join(
        done.stdout.split()
    )


def test_greater_means_more_exposure_however_the_scale_is_listed():
    def p(levels, counts):
        exposure = {"name": "Smoking", "levels": levels, "ordered": True}
        return table_of(study(counts, alternative="greater", exposure=exposure))["results"]["trend"]["p"]

    levels, counts = ["Never", "Light", "Heavy"], [[8, 192], [22, 178], [40, 160]]
    assert p(levels[::-1], counts[::-1]) == pytest.approx(p(levels, counts))
    assert p(levels, counts) < 0.001


@pytest.mark.parametrize("alternative", ["two-sided", "greater"])
def test_an_outcome_is_read_from_its_low_end_however_it_is_listed(alternative):
    def table(step):
        outcome = {"name": "Pain", "levels": ["Mild", "Moderate", "Severe"][::step], "ordered": True}
        counts = [[10, 20, 40][::step], [35, 20, 15][::step]]
        return table_of(study(counts, alternative=alternative, outcome=outcome))

    assert table(-1)["results"]["trend"]["p"] == pytest.approx(table(1)["results"]["trend"]["p"])
    for step in (1, -1):
        assert (
            "“Pain (Severe)” was compared by “Exposure”. It occurred in 40 of 70 (57.1%)" in table(step)["conclusion"]
        )
        assert "in the “Exposed” group tends towards “Severe”" in table(step)["conclusion"]


@pytest.mark.parametrize("source", [
    study([[180, 20], [150, 50]]),
    stratified([[[90, 10], [70, 30]], [[80, 20], [55, 45]]]),
    paired([[40, 15], [45, 25]]),
    person_time([(41, 28010), (95, 19017)]),
])  # fmt: skip
def test_a_table_that_is_now_turned_round_keeps_its_versions(source):
    """Stating the first release's choice gives the same table as it read."""

    def cells(**stated):
        exposure = {"name": "Arm", "levels": ["Saline", "Drug"], **stated}
        counts = source.get("counts")
        keys = {"counts": list(counts.values())} if isinstance(counts, dict) else {}
        dealt = Built(problem(source | keys | {"exposure": exposure}, "p", vary=True), versions=4).problems()
        return [sorted(cell for row in version["counts"] for cell in row) for version in dealt]

    assert cells() == cells(reference="Drug")


@pytest.mark.parametrize("entry", [
    "Physical inactivity: Active, Sedentary", "Physical activity: Sedentary, Active", "Lifestyle: Active, Sedentary",
    "Non-adherence: Adherent, Skips doses", "Housing: Housed, Homeless", "Food insecurity: Secure, Hungry",
    "Employment: Employed, Unemployed", "Insurance: Insured, Uninsured", "Water: Safe, Unsafe",
])  # fmt: skip
def test_the_name_of_an_exposure_can_be_the_lack_of_its_reference(entry):
    assert_first_is_chosen("exposure", entry)


@pytest.mark.parametrize(("rows", "columns", "are_cases"), [
    (["Melanoma", "Healthy"], ["Weekly", "Monthly", "Never"], True),
    (["Gout", "Hospital controls"], ["Beer", "Wine"], True),
    (["Obese", "Healthy"], ["MI", "Other"], False),
    (["Obese", "Healthy"], ["Stroke", "MI", "Neither"], False),
])  # fmt: skip
def test_rows_of_cases_and_controls_by_other_names_are_the_outcome(rows, columns, are_cases):
    counts = {row: dict.fromkeys(columns, 20) for row in rows}
    table = table_of({"design": "case-control", "exposure": "Habit", "outcome": "Group", "counts": counts})
    assert table["outcome" if are_cases else "exposure"]["levels"] == rows


@pytest.mark.parametrize(("levels", "events", "keys", "is_told"), [
    (["<30", "30-59", "60+"], [40, 20, 10], {}, True), (["Low", "Medium", "High"], [30, 10, 30], {}, True),
    (["Low", "Medium", "High"], [10, 20, 30], {}, False), (["Never", "Light", "Heavy"], [30, 20, 10], {}, False),
    (["Low", "Medium", "High"], [30, 20, 10], {"reference": "Low"}, False),
])  # fmt: skip
def test_a_low_end_that_is_not_the_safest_is_announced(levels, events, keys, is_told):
    source = study([[each, 100 - each] for each in events], exposure={"name": "Level", "levels": levels, **keys})
    assert ("reference_at_low_end" in codes(table_of(source))) == is_told


def test_a_hint_is_not_put_down_to_the_order():
    text = report_text(study([[7, 9], [3, 9]], exposure={"name": "Mask", "levels": ["Went without", "Kept it on"]}))
    assert "Assumed from a hint in the labels, not from their order: “Went without” is the reference" in text


def test_a_level_that_is_the_name_but_may_be_its_topic_is_announced():
    assert read("outcome", "Hearing", ["Deaf", "Hearing"]) == ("Hearing", True)


@pytest.mark.parametrize(("exposure", "outcome", "rows", "are_cases"), [
    ("Alarm", "Fatal burn", ["Deaths", "Survivors"], True),
    ("Gene", "Drug hypersensitivity", ["Hypersensitive", "Tolerant"], True),
    ("Past depression", "Postnatal depression", ["Depressed", "Well"], False),
    ("Donor", "Rejection", ["Deceased", "Living"], False),
])  # fmt: skip
def test_rows_that_only_the_outcome_is_named_after_are_the_cases(exposure, outcome, rows, are_cases):
    counts = {row: {"A": 20, "B": 30} for row in rows}
    table = table_of({"design": "case-control", "exposure": exposure, "outcome": outcome, "counts": counts})
    assert table["outcome" if are_cases else "exposure"]["levels"] == rows
