# Why a method is not reported.
no_risks: >-
  The investigator chose how many cases and controls to study, so the share of cases in a row reflects that choice and
  is not a risk.
no_variation: One of the variables takes a single value, so there is nothing to compare.
paired: >-
  They take every observation as independent of the others. The members of a pair are not, so the standard error and the
  <i>p</i>-value would be wrong.
not_a_sample: The table holds probabilities, not the counts of a sample, so there is no sampling error to allow for.
no_denominators: The data give time at risk, not the numbers of subjects, so they have rates but no risks or odds.
not_added_up: Adding the studies' subjects together would compare people from different studies.
not_accuracy: A test of association would show only that the test beats guessing, which says little about its use.
not_agreement: Two raters can be strongly associated and still disagree, so a test of association does not measure agreement.
no_standard_weights: It needs the standard's population, and this standard gives only rates.
only_total: It needs the events of each stratum, and only their total is known.
no_standard_rates: It needs the standard's own rates, and this standard gives only weights.
censored: Subjects were followed for different lengths of time, so the plain share who had the event is not a risk.
competing: >-
  Each rests on the Kaplan-Meier curve, which treats a competing event as if the event could still follow it, and so overstates the risk.
too_few_studies: With fewer than ten studies, a test of the funnel plot cannot tell a pattern from chance.
no_threshold: They need a threshold, and the study states none.
not_independent: They take the subjects for a simple random sample, so they would give the wrong standard error, and with weights the wrong estimate.
