# Runs the lint of CI before each commit. Switch it on with: pre-commit install
repos:
  - repo: local
    hooks:
      - id: lint
        name: ruff and mypy, as in CI
        # The script pins its own tools, so their versions stand in one place.
        entry: scripts/lint
        language: script
        pass_filenames: false
        files: (\.py|^pyproject\.toml|^scripts/lint)$
