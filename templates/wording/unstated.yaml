# What a report says of a key that its study leaves out.
no_reference: >-
  No level of “{{ name }}” is named as the reference, so the levels are not compared with one. <advice>Set “reference” in the study file for
  those estimates.</advice>
