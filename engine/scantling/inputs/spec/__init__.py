"""A spec, read strictly against the inputs that the packs declare. `loader` runs the stages, and returns a `Spec`.

The file arrives from `core` as a tree of texts that know their lines, and leaves as a `value_tree` of numbers in SI.

1. settings      the keys that belong to no pack, such as `units` and `scope`
2. catalogue     which library entry a name means, by `name_matching` and `sizes_in_names`
3. field_reader  each input against its field: `short_forms` are written out, `scalars` parsed, their `provenance`
                 noted, `gauges` put in force, and `field_checks` made
4. overrides     the values under `given`

Once a spec is read, its `library` looks up further names, `variants` copies its items with some values changed, and
`text_edits` writes such changes back into its text.
"""
