"""A table read as a line of stages. `survey` runs them in this order, and each writes to the `account`.

formats      the file's bytes, as sheets of cells
blocks       the headings in a sheet, and the rows under each; `grids` knows those of a grid of readings
title_inputs what the titles say of every row, held against the spec
body_rows    which of those rows are subjects, and which totals, signatures or captions
columns      what each column gives, by `headings`; `unread` judges whatever is left over
cells        each cell's value
subjects     a subject for each row and side, with its name
items        each subject as an item of the spec
gauging      the readings of each part, settled to one thickness
remarks      the remarks and comments of a row, held against its readings; `prose` finds those that they give
row_checks   the values of a subject held against each other
"""
