"""The rows of the tables as subjects to check.

1. subjects  a subject for each row and side, with its name; `gauged_parts` says which part its readings are of
2. patterns  each subject as an item of the spec, less its `missing_parts`
3. gauging   the `readings` of each part, settled to one thickness and put in force
4. checks    the values of a subject, held against each other
5. remarks   the remarks and comments of a row, held against its readings
"""
