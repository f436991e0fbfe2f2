"""What a plan is, running one, and the vetting of what a study asks of one."""
