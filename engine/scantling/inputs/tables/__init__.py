"""A table, read into items of a spec. `survey` runs the stages, and each writes what it took or left to the `account`.

1. formats   the file's bytes, as a `sheet` of cells for each tab
2. headings  what the words of a heading, a title or a remark mean
3. layout    where the tables are in each sheet, and what each column gives
4. rows      each row as a subject, with its readings in force

`write_back` turns the subjects into one plain table again, for the workbook that an audit writes.
"""
