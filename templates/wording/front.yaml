# A manuscript's title page and abstract.
corresponding: "<b>* Correspondence:</b> {{ contact }}"
keywords: "<b>Keywords:</b> {{ keywords|joined('; ') }}"
words: "<b>Word count:</b> abstract, {{ abstract|count }}; main text, {{ body|count }}"
floats: "<b>Tables:</b> {{ tables }}. <b>Figures:</b> {{ figures }}."
date: "<b>Date:</b> {{ date }}"
abstract: Abstract
background: <b>Background.</b>
objective: <b>Objective.</b>
methods: <b>Methods.</b>
results: <b>Results.</b>
conclusions: <b>Conclusions.</b>
more: "The results give {{ size|count }} more."
design: "{{ 'front.subject'|say }} {{ 'front.estimated'|say }} {{ 'front.tested'|say }}"
subject:
  has_exposure:
    yes: "This was {{ t.design.name|a }} of {{ t.exposure }} and {{ t.outcome }}."
    no: "This was {{ t.design.name|a }} of {{ t.outcome }}."
estimated:
  measure: {yes: "The main measure was {{ measure|the }}.", no: ""}
tested:
  tested: {yes: "We used {{ tested|name }}.", no: ""}
