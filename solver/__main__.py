"""``python -m controlfit_solver``, for where the command is not on the PATH."""

from .command import main

raise SystemExit(main())
