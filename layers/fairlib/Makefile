# `sam build` runs this. It fetches wheels for Lambda's platform, so it needs neither Docker nor Python 3.13.
PYTHON ?= python3
PLATFORMS = manylinux_2_34_x86_64 manylinux_2_28_x86_64 manylinux_2_17_x86_64 manylinux2014_x86_64
TARGET = $(ARTIFACTS_DIR)/python

# Lambda cannot cache bytecode in a layer, so without it every cold start compiles every module again.
PYTHON313 ?= $(shell for python in python3.13 "$$HOME"/.pyenv/versions/3.13*/bin/python3.13; do \
	"$$python" -c 'import sys; print(sys.executable)' 2>/dev/null && break; done)

.PHONY: build-Library which-python
build-Library:
	"$(PYTHON)" -m pip install --quiet --disable-pip-version-check --no-compile --no-deps --only-binary :all: \
		--implementation cp --python-version 3.13 $(addprefix --platform ,$(PLATFORMS)) \
		--target "$(TARGET)" --requirement requirements.txt
	cp -R fairlib "$(TARGET)/"
	rm -rf "$(TARGET)/bin"
	find "$(TARGET)" -type d \( -name __pycache__ -o -name tests \) -prune -exec rm -rf {} +
ifneq ($(PYTHON313),)
	"$(PYTHON313)" -m compileall -q -j 0 --invalidation-mode unchecked-hash -s "$(ARTIFACTS_DIR)" -p /opt "$(TARGET)"
else
	@echo "No python3.13 was found, so the layer has no bytecode and starts more slowly." >&2
endif

which-python:
	@echo "$(PYTHON313)"
