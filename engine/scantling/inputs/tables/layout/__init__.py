"""Where the tables are in a file's sheets. `table_finder` runs the steps after the first.

1. subject_kind  which list of the spec the rows belong to
2. blocks        the headings in a sheet, and the rows under each; `grids` knows those of a grid of readings
3. title_inputs  what the titles say of every row, held against the spec
4. body_rows     which rows are subjects, and which are totals, signatures or `captions`
5. columns       what each column gives, and the values of its `cells`

Each step asks `unused_data` whether what it leaves over looks like data.
"""
