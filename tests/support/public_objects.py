"""One of each object that a program gets from the solver's public names."""


def public_objects(solver, folder):
    """By the expression that gives each."""
    source = [[0, 0, 1], [200, 0, 2], [200, 200, 4], [0, 200, 3], [90, 80, 2], [30, 150, 5]]
    target = [[x + 500_000 + z * z / 900, y + 4e6, z + 9 + x / 7e4] for x, y, z in source]
    crss = {"source_crs": "EPSG:26713", "target_crs": "EPSG:26913"}
    result = solver.fit(source, target, target_sigma=0.01, height="shift", **crss)
    result.save(folder / "fit.json")
    (folder / "points.csv").write_text("id,x,y\nA,1,2\n")
    comparison = solver.compare_models(result.control)
    return {
        "result": result,
        "result.control": result.control,
        "result.options": result.options,
        "result.transformation": result.transformation,
        "result.notices[0]": result.notices[0],
        "result.parameters['scale']": result.parameters["scale"],
        "result.variance_test": result.variance_test,
        "load()": solver.load(folder / "fit.json"),
        "read_points()": solver.read_points(folder / "points.csv"),
        "compare_models()": comparison,
        "compare_models().recommended": comparison.recommended,
    }


def public_members(thing):
    inherited = dir(tuple) if isinstance(thing, tuple) else ()
    return [name for name in dir(thing) if not name.startswith("_") and name not in inherited]
