# A paired study: the outcome is recorded twice for each subject. The table counts subjects by both records.
# Replace these example numbers and labels with your own.
format: 2
title: Handwashing before and after a campaign
design: paired
alpha: 0.05                 # intervals are at 1 - alpha

exposure:
  name: Occasion
  levels: [Before, After]
  reference: Before
  phrases: {Before: before the campaign, After: after the campaign}
outcome:
  name: Handwashing
  levels: [Yes, No]
  event: Yes
  phrases: {Yes: washed their hands}

rows: Before                # and so the columns are After
pairs:
  Yes: {Yes: 40, No: 9}     # 9 did it before but not after
  No: {Yes: 28, No: 43}     # 28 did it after but not before
