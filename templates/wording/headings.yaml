# Section headings.
contents: Contents
summary: Summary
data: Study and data
distributions: Joint, marginal and conditional proportions
plan: Plan
tests: "{{ 'Tests' if several else 'Test' }}"
measures: Measures
contrasts: Each level against the reference
overview: Overview
part: "{{ label }}: {{ method|name }}{{ ', ' ~ method.variant if method.variant }}"
cross_check: Cross-check
conclusion: Conclusion
references: References
method: "{{ method|bare_name|cap }}{{ ', ' ~ method.variant if method.variant }}"
selection: Selection
proportions: Proportions
probabilities: Marginal and conditional probabilities
independence: Independence
crude: Crude analysis
strata: Within each stratum
homogeneity: Do the strata agree?
pooled: "Pooled {{ 'estimates' if several else 'estimate' }}"
stratified_tests: "Stratified {{ 'tests' if several else 'test' }}"
comparison: "{{ 'Confounding' if adjusts else 'Crude against pooled' }}"
background: Background
methods: Methods
results: Results
discussion: Discussion
e_value: Sensitivity to confounding
