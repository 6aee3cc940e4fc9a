"""YAML to a typed, validated exam, with line numbers; and the audit of its key."""
