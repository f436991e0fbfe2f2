# Section headings.
contents: Contents
summary: Summary
data: Study and data
distributions: Joint, marginal and conditional proportions
plan: Plan
tests:
  several: {yes: Tests, no: Test}
measures: Measures
contrasts: Each level against the reference
overview: Overview
part: "{{ label }}: {{ method|name }}{{ 'headings.variant'|say }}"
cross_check: Cross-check
conclusion: Conclusion
references: References
method: "{{ method|bare_name|cap }}{{ 'headings.variant'|say }}"
variant:
  method.variant: {yes: ", {{ method.variant }}", no: ""}
selection: Selection
proportions: Proportions
probabilities: Marginal and conditional probabilities
independence: Independence
crude: Crude analysis
strata: Within each stratum
homogeneity: Do the strata agree?
pooled:
  several: {yes: Pooled estimates, no: Pooled estimate}
stratified_tests:
  several: {yes: Stratified tests, no: Stratified test}
comparison:
  adjusts: {yes: Confounding, no: Crude against pooled}
background: Background
methods: Methods
results: Results
discussion: Discussion
declarations: Declarations
e_value: Sensitivity to confounding
working: The working
briefly:
  is_main:
    yes: "{{ 'headings.method'|say }}"
    no: "{{ method|name|cap }}{{ ', ' ~ label if label }}"
