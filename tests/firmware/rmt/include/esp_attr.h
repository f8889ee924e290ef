#pragma once

// The linker gathers these functions, so that the fake can tell where a piece of code lies.
#define IRAM_ATTR __attribute__((section("fake_iram")))
