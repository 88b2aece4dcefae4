"""A table read as a line of stages. `survey` runs them in this order, and each writes to the `account`.

formats      the file's bytes, as sheets of cells
blocks       the headings in a sheet, and the rows under each
body_rows    which of those rows are subjects, and which totals, signatures or captions
columns      what each column gives, by `headings`; `unread` judges whatever is left over
cells        each cell's value
subjects     a subject for each row and side, with its name
items        each subject as an item of the spec
gauging      the readings of each part, settled to one thickness
row_checks   the values of a subject held against each other
"""
