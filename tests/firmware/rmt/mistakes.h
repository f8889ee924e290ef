#pragma once

#include <string_view>

/// Sends two frames as a small driver would, with the one named mistake. With "none" it breaks no rule.
void make_mistake(std::string_view mistake);
