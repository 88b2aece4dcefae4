"""What words mean, wherever in a sheet they stand.

vocabulary     the words of survey forms, as the packs list them
input_names    every name by which a table may call an input
user_mappings  what the user has said of a heading, a sheet or a row
meanings       a heading's meaning, from those three
free_text      the readings that a remark or a note gives
"""
