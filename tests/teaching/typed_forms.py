"""How people type an answer in numbers, and what each form deserves, from `mark` and from the practice page alike.

The answers are worked from the tables by hand. The typed answers and what each deserves are model-labelled.

" # " parts one response from the next, and " | " parts the boxes of one. "coarse" is wrong, but only by too few digits.
"review" is left to a person, or asked for again.
"""

from support import person_time, study
from teaching.set_support import COHORT, PICNIC, SIMPSON, problem

CHICKENPOX = study([[18, 134], [3, 4]])
# 63 deaths, where 12 + 30 are expected.
MINERS = {
    "design": "standardisation",
    "outcome": "Death",
    "stratify_by": "Age",
    "standard": {"Young": "2 per 1000", "Old": "10 per 1000"},
    "strata": {"Young": {"events": 18, "time": 6000}, "Old": {"events": 45, "time": 3000}},
}
# (1.960 √0.255 + 0.8416 √0.25)² / 0.1² is 198.96.
PLANNED = {
    "design": "sample-size",
    "planned": "trial",
    "assume": {"reference_risk": 0.2, "risk_ratio": 0.5},
    "power": 0.8,
}
SMOKING = COHORT | {
    "exposure": {"name": "Smoking", "levels": ["Smoker", "Non-smoker"]},
    "outcome": {"name": "Heart disease", "levels": ["CHD", "No CHD"]},
}
PETS = COHORT | {
    "exposure": {"name": "Pets", "levels": ["Yes", "No"]},
    "outcome": {"name": "Asthma", "levels": ["Yes", "No"]},
}
TRIAL = study([[20, 180], [35, 165]], "trial")
STORY = {"show": "story", "prompt": "{{ a }} of {{ n1 }}, and {{ c }} of {{ n0 }}."}


def banded(*levels):
    exposure = {"name": "Band", "levels": levels, "reference": levels[0]}
    return study([[10, 90], [20, 80], [30, 70]]) | {"exposure": exposure}


ONE_NUMBER = {
    "a ratio, 1.61": (
        problem(SMOKING, "risk_ratio"),
        {
            "right": "The relative risk is 1.61. # RR – 1.61 # RR = (a/n1)/(c/n0) = 0.028/0.0174 = 1.609 ≈ 1.61"
            " # 1.61-fold # 1.61 (RR) # RR: 1,609"
            " # 1.61 [1.20, 2.16] # 1.61, 95%CI 1.2-2.16, p=0.0015 # 1.61 for smokers # OR = 1.63 and RR = 1.61"
            " # about 1.61 times as likely # 1.61 (95% CI 1.20 to 2.16) # RR = 1.61, p = 0.001",
            "wrong": "RR = -1.61 # OR = 1.61, RR = 1.63 # 1609 # 0.0174/0.028 = 0.62",
            "review": "1.61? # 1.61 OR 0.62 # 1.61 (0.62) # 1.61, OR = 0.62 # OR = 1.61 # 1.61, RR = 0.62 # RR -1.61"
            " # 1.61 for non-smokers # adjusted RR 1.61 # 1.61 (0.62, 0.7) # ln(1.61) # 1: 1.61 # 0.62, I think"
            " # 61% higher # not 1.61 # OR=1.61",
            "blank": " #  - ",
        },
    ),
    # The Mantel-Haenszel sums are 81 × 36/357 + 192 × 25/343 and 6 × 234/357 + 71 × 55/343.
    "an adjusted odds ratio, 1.45": (
        problem(SIMPSON, "mh_odds_ratio"),
        {"right": "aOR 1.45 # adjusted OR 1.45", "review": "crude OR = 1.45"},
    ),
    # 0.8 / (90/800)
    "a likelihood ratio, 7.11": (
        problem(study([[160, 90], [40, 710]], "diagnostic"), "lr_positive"),
        {"right": "LR+ = 7.11", "review": "LR- = 7.11 # 711%"},
    ),
    "the size of equal groups, 199": (
        problem(PLANNED, "sample_size"),
        {"right": "199 # 200 # 199 per group # 199 per arm", "wrong": "197 # 398", "review": "198"},
    ),
    "the size of unequal ones": (problem(PLANNED | {"ratio": 2}, "sample_size"), {"review": "143 per group"}),
    "one group's risk, 0.028": (
        problem(SMOKING, "risk.exposed"),
        {
            "right": "risk of CHD in smokers = 0.028 # 84/3000 (2.8%) # 28 per thousand # 2800 per 100k # 84/3.000"
            " # 0.028 x 100 = 2.8% # 84 out of 3000 # 2.8",
            "wrong": "0.028 per thousand # 28",
            "review": "non-smokers: 0.028 # No CHD 0.028 # 0.028 = 28% # 28 per 1000 person-years # 0.028 * 100"
            " # 01-Apr # 4/1/2026 # 01.04 # 01:03:00 # 46113 # 3 CHD",
        },
    ),
    "a difference, -0.075": (
        problem(TRIAL, "risk_difference"),
        {
            "right": "RD -0.075 # 0.10 - 0.175 = -0.075 # -7.5 percentage points # -7.5% (95% CI -14.2% to -0.8%)",
            "wrong": "7.5 percentage points",
            "review": "RD - 0.075 # 75 fewer per 1000 # minus 0.075 # (0.075) # ARR = 0.075 # -0.075 higher",
        },
    ),
    "a number needed, 13.3": (
        problem(TRIAL, "nnt"),
        {
            "right": "13.3, so 14 # 1/0.075 = 13.3 ≈ 14 # 14 patients # NNT = 14",
            "coarse": "13",
            "review": "13 or 14 # NNH = 14 # number needed to harm = 14 # 1 in 14",
        },
    ),
    "a statistic, 4.74": (
        problem(TRIAL, "pearson"),
        {
            "right": "χ²(1, N = 400) = 4.74, p = .029 # 4.74 on 1 df # df=1 chi2=4.74 # Pearson chi-square = 4.74",
            "wrong": "chi2 = 1, df = 4.74",
            "review": "4.74, 1 # z = 4.74 # p = 4.74",
        },
    ),
    # SciPy: chi2.sf(4.743, 1) is 0.0294.
    "its p-value": (
        problem(TRIAL, "p"),
        {
            "right": "0.025-0.05 # p>0.025 and p<0.05 # 2.5% < p < 5% # chi2=4.74, 0.025<p<0.05",
            "wrong": "p between 0.05 and 0.1",
            "review": "not < 0.05 # 0.025 or 0.05 # 0.025 < χ2 < 0.05 # p > 0.025",
        },
    ),
    "a rate, 25 per 1,000": (
        problem(person_time([(48, 1920), (61, 4275)], per=1000), "rate.exposed"),
        {
            "right": "25 per 1000 PY # 25 cases per 1,000 person years # 2.5 per hundred person-years"
            " # 48/1920 = 0.025 = 25 per 1000",
            "wrong": "0.025 per thousand",
            "review": "25 per 1000 months # 2.5% # 25 person-years # 0.25 = 25 per 1000",
        },
    ),
    "the instructor's own number": (
        problem(COHORT, {"question": "How many more cases are there per year?", "answer": 3400}),
        {"right": "3.400 cases per year # 3.4 thousand # 20,000*17% = 3,400", "review": "3400 fewer # 3400 per day"},
    ),
    "a ratio, 0.276": (
        problem(CHICKENPOX, "risk_ratio"),
        {
            "right": "0.276 # 0,28 # .28 #  0.276.  # 28% # RR = 0.28 # 0.118/0.429 = 0.276 # 2.76e-1 # ０.２８"
            " # 0·28 # ~0.28",
            "wrong": "3.62 # -0.28 # 276",
            "review": "0.2 or 0.28 # <0.3 # no idea # 1/0 # #VALUE! # OR = 0.28 # 0.28? # 3.62 = 0.28 # - 0.28",
            "coarse": "0.3",
        },
    ),
    "an effectiveness, 72.4%": (
        problem(CHICKENPOX, "vaccine_effectiveness"),
        {"right": "0.724 # 72% # 72,4 % # 72.4 # 724 per 1000", "wrong": "0.276 # 28% # 0.724%"},
    ),
    "a difference, -0.310": (
        problem(CHICKENPOX, "risk_difference"),
        {"right": "-0.31 # −0,31 # - 0.31 # –31%", "wrong": "0.31"},
    ),
    "p 0.0015": (
        problem(COHORT, "p"),
        {
            "right": "0.0015 # p = .002 # 1.5e-3 # 1.5 × 10⁻³ # 1.5x10^-3",
            "wrong": "<0.001 # 0 # >0.05",
            "review": "<0.05",
        },
    ),
    "p 0.029": (
        problem(study([[20, 180], [35, 165]]), "p"),
        {
            "right": "0.025 < p < 0.05 # 0.05 > p > 0.025 # between 0.02 and 0.05 # .01<p<.05 # 0,025 < p < 0,05",
            "wrong": "0.01 < p < 0.025 # 0.05 < p < 0.10 # p > 0.1 # p < 0.01",
            "review": "p < 0.05 # 0.001 < p < 0.05 # 0.029 < p < 0.03 # 0.05 < p < 0.025",
        },
    ),
    "p 0.0003": (
        problem(study([[45, 55], [21, 79]]), "p"),
        {"right": "<0.001 # p < 0.0005 # 0.0001 < p < 0.001", "review": "p < 0.0001"},
    ),
    "own 3400": (
        problem(COHORT, {"question": "How many?", "answer": 3400}),
        {"right": "3400 # 3.400 # 3,400 # 3 400 # 3'400 # 3.400,0", "wrong": "3.4 # 3.500 # 34.00"},
    ),
    "p 1e-29": (
        problem(study([[90, 10], [10, 90]]), "p"),
        {"right": "<0.001 # p < .0001 # ≤ 0,001 # 0 # 0.000 # 1.1E-29", "wrong": "0.05"},
    ),
    "a statistic, 10.07": (
        problem(COHORT, "pearson"),
        {
            "right": "10.1 # χ²(1) = 10.07 # 10,07 # 10.07, df=1 # 10.1 (df = 1) # 10.07; p=0.0015",
            "wrong": "9.57",
            "review": "1007% # 1007 per 100",
        },
    ),
    "a rate, 1,250 per 100,000": (
        problem(person_time([(125, 10000), (10, 4000)], per=100000), "rate.exposed"),
        {
            "right": "1250 # 1,250 # 1 250 # 1.250,0 # 1250 per 100,000 # 12.5 per 1000 person-years # 12.5/1000"
            " # 0.0125 per person-year # 12.5‰",
            "wrong": "0.0125 # 1250 per person-year",
            "review": "125/10001 # 12.5 × 10^-3 # 1250 person-years # 1250 per 100,000 person-days",
        },
    ),
    "own 12.5 per 100,000": (
        problem(COHORT, {"question": "Deaths per 100,000?", "answer": 12.5}),
        {
            "right": "12.5 # 12.5 per 100,000 # 12.5/100,000 # 25/2 # 0.0125% # 1.25 per 10,000",
            "wrong": "125 per 100,000 # 12.5% # 12.5 per 1000",
            "review": "0.000125",
        },
    ),
    "own 0.1587": (
        problem(COHORT, {"question": "P(Z > 1)?", "answer": 0.1587}),
        {"right": "0.15866 # 0.159 # 15.9%", "wrong": "0.158", "review": "15.87"},
    ),
    "own 2.5%": (
        problem(COHORT, {"question": "Prevalence?", "answer": "2.5%"}),
        {
            "right": "25 per 1000 # 25/1000 # 2500 per 100,000",
            "wrong": "250 per 1000",
            "review": "0.025 # 2.5 per 1000",
        },
    ),
    "own 1/4": (
        problem(COHORT, {"question": "P(two heads)?", "answer": "1/4"}),
        {"right": "1/4 # 25%", "review": "1:4 # 1:3"},
    ),
    "own odds": (
        problem(COHORT, {"question": "Odds of a six?", "answer": 0.2}),
        {"right": "1:5 # 1/5", "wrong": "1:6", "review": "1 in 5 # 20%"},
    ),
    "a risk, 0.15": (
        problem(study([[60, 340], [66, 534]]), "risk.exposed"),
        {"right": "60/400 # 15", "review": "60:400 # 0.15:1 # 15 cases"},
    ),
    "one degree of freedom": (problem(COHORT, "df"), {"right": "1", "wrong": "3", "review": "100% # 1 case"}),
    "NNH 13.3": (
        problem(study([[35, 165], [20, 180]], "trial"), "nnt"),
        {"right": "NNH = 14 # 14", "review": "NNT = 14"},
    ),
    "SMR 1.5": (problem(MINERS, "smr"), {"right": "1.5 # 150%", "wrong": "15", "review": "150"}),
    "an infinite odds ratio": (
        problem(study([[9, 0], [3, 8]], "case-control"), "odds_ratio"),
        {"right": "∞ # inf # Infinity", "wrong": "0"},
    ),
    "own 0.851": (problem(COHORT, {"question": "What share?", "formula": "40/47"}), {"review": "85.1"}),
    "own 44.7": (problem(COHORT, {"question": "How many?", "formula": "134/3"}), {"review": "45 # 44.7 per 1000"}),
    "own 5.45": (
        problem(COHORT, {"question": "What percentage?", "formula": "100 * 30/550"}),
        {"right": "5.45 # 5.45%", "review": "30/550"},
    ),
    "a risk, 0.005": (problem(study([[5, 995], [9, 991]]), "risk.exposed"), {"review": "0.5"}),
    # (86/3000) / (87/5000)
    "a ratio, 1.648": (
        problem(study([[86, 2914], [87, 4913]]), "risk_ratio"),
        {"coarse": "1.6 # 2", "wrong": "1.60 # 1.7"},
    ),
    # (401/1000) / (50/1000)
    "a ratio, 8.02": (problem(study([[401, 599], [50, 950]]), "risk_ratio"), {"coarse": "8.0"}),
}
SEVERAL_NUMBERS = {
    "its interval, 1.20 to 2.16": (
        problem(SMOKING, "risk_ratio.interval"),
        {
            "right": "1.20--2.16 # 1.20 -- 2.16 # 1.61 (1.20, 2.16) # RR = 1.61, 95% CI 1.20 to 2.16"
            " # 1.20 to 2.16 # 1.2-2.16 # (1.20, 2.16) # 1,20 – 2,16 # 1.2,2.16 # 1,20; 2,16 # 95% CI: 1.20–2.16"
            " # 2.16 to 1.2 # L=1.2, U=2.16 # 1.2 < RR < 2.16 # 1.68 ± 0.48 # 1.68 +/- 0.48 # [1.2 2.16]"
            " # 1.20 | 2.16 # lower limit 1,20 | upper limit = 2,16",
            "partly": "1.20 to 2.5 # 1.20 | 2.5 # 1.20 | -",
            "wrong": "0.62 (0.46, 0.84)",
            "review": "3 (1.20, 2.16) # 1.61, 1.20, 2.16 # OR = 1.61 (1.20, 2.16) # 1.61 # 3 (1.20 to 2.16)"
            " # see my sheet # upper 1.20 | lower 2.16",
        },
    ),
    "two risks, 0.028 and 0.0174": (
        problem(SMOKING, "risk"),
        {
            "right": "nonsmokers 1.74%, smokers 2.8% # 0.0174 in non-smokers and 0.028 in smokers # p0=0.0174 p1=0.028"
            " # Non-smoker: 87/5000 = 0.0174; Smoker: 84/3000 = 0.028 # 28 and 17.4 per 1000 # 0,028, 0,0174"
            " # 0.028 vs 0.0174 # 0.028, 1.74% # smokers 0.028 | unexposed: 0.0174",
            "partly": "Non-smoker 0.5, Smoker 0.028",
            "wrong": "0.028 - non-smoker, 0.0174 - smoker # unexposed 0.028, exposed 0.0174 # 0.0174 | 0.028",
            "review": "0.0174 0.028 # 0.028 (2.8%) # 0.028 or 0.0174 # Smoker 0.028 # Smoker 0.028, Smoker 0.0174"
            " # ex-smoker 0.028, smoker 0.0174 # 2,8 # 84 of 3000 # Non-smoker 0.028 | Smoker 0.0174",
        },
    ),
    "groups called Yes and No": (
        problem(PETS, "risk"),
        {"right": "No 0.0174, Yes 0.028 # Pets: No 0.0174; Pets: Yes 0.028", "wrong": "No 0.028, Yes 0.0174"},
    ),
    "groups that are numbers": (
        problem(banded("0", "1", "2"), "risk"),
        {"right": "2: 0.3, 1: 0.2, 0: 0.1 # 0.1 0.2 0.3", "partly": "2: 0.1, 1: 0.2, 0: 0.3"},
    ),
    "groups that are bands": (
        problem(banded("<40", "40-49", "50+"), "risk"),
        {"right": "50+ 0.3, 40–49 = 0.2, <40: 0.1", "partly": "50+ 0.1, 40-49 0.2, <40 0.3"},
    ),
    "a table, 43 11 3 18": (
        problem(PICNIC, "table", **STORY),
        {
            "right": "Ate: Well 11, Ill 43; Did not eat: Ill 3, Well 18 # Did not eat: 3, 18; Ate: 43, 11"
            " # Ill: 43, 3; Well: 11, 18 # a=43 c=3 b=11 d=18 # 43,11,3,18 # 43 11 54 3 18 21"
            " # 43 11 54 3 18 21 46 29 75",
            "wrong": "Ate: Well 43, Ill 11; Did not eat: Well 3, Ill 18 # c=43, d=11, a=3, b=18",
            "review": "43 3 11 18 # 43 11 99 3 18 21 # Ill 43, Well 11, Ill 3, Well 18 # 43,5 11,5"
            " # 43 11 55 3 18 21 # 43 11 54 3 18 21 47 28 75",
        },
    ),
    "its interval, -0.142 to -0.008": (
        problem(TRIAL, "risk_difference.interval"),
        {
            "right": "upper: -0.008 lower: -0.142 # -0.008 (upper), -0.142 (lower) # -7.5 +- 6.7% # -0.142 - -0.008",
            "wrong": "upper -0.142, lower -0.008",
            "review": "-0.142-0.008 # -0.075 ± 6.7% # -0.142 or -0.008 # lower -0.142",
        },
    ),
    # 0.3 ± 1.96 √(0.24/100 + 0.21/100)
    "a difference's interval, 0.169 to 0.431": (
        problem(study([[60, 40], [30, 70]]), "risk_difference.interval"),
        {"right": "0.169-0.431", "review": "0.169--0.431"},
    ),
    "two rates, 25 and 14.3 per 1,000": (
        problem(person_time([(48, 1920), (61, 4275)], per=1000), "rate"),
        {"right": "25 and 14.3 per 1000", "review": "25 and 14.3 per 100,000 # 48/1920, 61/4275"},
    ),
    "an interval, -0.307 to -0.093": (
        problem(study([[10, 90], [30, 70]]), "risk_difference.interval"),
        {"right": "-0.307 to -0.093 # -0.31--0.093 # -0.31 -0.093 # −30.7 to −9.3%"},
    ),
    "two risks, 0.796 and 0.143": (
        problem(PICNIC, "risk"),
        {
            "right": "79.6%, 14.3% # 43/54 and 3/21 # 0,80 0,14 # Did not eat 0.143, Ate 0.796",
            "wrong": "Did not eat 0.796, Ate 0.143",
        },
    ),
    "expected counts": (
        problem(COHORT, "expected_counts"),
        {"right": "64.1 2936 107 4893 # 64.1 2936 3000 107 4893 5000 171 7829 8000 # 64.1 | 2,936 | 107 | 4893"},
    ),
    "groups beyond ASCII": (
        problem(banded("Straße", "Kadın", "Ναός"), "risk"),
        {"right": "ΝΑΌΣ 0.3, kadın 0.2, STRASSE 0.1", "review": "Ναόςé 0.3, Kadın 0.2, Straße 0.1"},
    ),
}
FORMS = ONE_NUMBER | SEVERAL_NUMBERS


def deserved(by_outcome):
    """What each response deserves, by the texts of its boxes."""
    return {tuple(one.split(" | ")): outcome for outcome, texts in by_outcome.items() for one in texts.split(" # ")}


def jumbles(by_outcome, chance, count):
    """Texts that are made of the pieces of these responses."""
    pieces = [*" ".join(by_outcome.values()).split(), *"()=<>±%/,;:-∞0", "1e999", "per", "per 0", "k", "٣", "²"]
    return [chance.choice(["", " "]).join(chance.choices(pieces, k=chance.randint(1, 6))) for _ in range(count)]
