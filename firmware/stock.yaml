# The stock image: a board's configuration, and the means to replace itself with a later release.
# scripts/build-image builds it. Base a build of your own on the board's file, or an update would overwrite it.
packages:
  board: !include ${board}.yaml

logger:
  hardware_uart: ${serial_port}

# What the Device Builder adopts.
dashboard_import:
  package_import_url: github://${repository}/firmware/${board}.yaml@main

http_request:
  # GitHub redirects a download to an address of about 1 KB.
  buffer_size_rx: 4096
  buffer_size_tx: 2048

ota:
  - platform: http_request

api:
  actions:
    # It takes numbers and not an address, so that it can install nothing but a release.
    - action: ws28xx_install
      supports_response: status
      variables:
        major_number: int
        minor_number: int
        patch_number: int
      then:
        # Out of the API's handler first: TLS needs the stack.
        - delay: 10ms
        - ota.http_request.flash:
            url: !lambda |-
              return str_sprintf("https://github.com/${repository}/releases/download/v%d.%d.%d/ws28xx-${image}.ota.bin",
                                 int(major_number), int(minor_number), int(patch_number));
            md5_url: !lambda |-
              return str_sprintf("https://github.com/${repository}/releases/download/v%d.%d.%d/ws28xx-${image}.ota.md5",
                                 int(major_number), int(minor_number), int(patch_number));
        # A node that has installed it restarts, and never gets here.
        - api.respond:
            success: false
            error_message: install_failed
