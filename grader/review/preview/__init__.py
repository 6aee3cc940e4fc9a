"""The live preview of a rubric that is being written. It only ever reads."""
