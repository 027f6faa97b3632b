from checkout import load_package

load_package()
