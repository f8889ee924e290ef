# Our own assessment. Home Assistant's team does not review custom integrations.
rules:
  # Bronze
  action-setup: done
  appropriate-polling:
    status: exempt
    comment: Nodes push their state.
  brands:
    status: done
    comment: The icon is in the integration's own brand folder.
  common-modules:
    status: done
    comment: The coordinator is in connection.py, since it keeps a connection and fetches nothing.
  config-flow: done
  config-flow-test-coverage:
    status: done
    comment: The flows of nodes, strips and supplies are tested against virtual nodes.
  dependency-transparency:
    status: done
    comment: >-
      It needs aioesphomeapi and numpy. Neither is pinned, so that Home Assistant's own pins hold.
  docs-actions: done # docs/actions.md
  docs-conditions:
    status: exempt
    comment: It has no conditions of its own.
  docs-high-level-description: done # README.md
  docs-installation-instructions: done # docs/getting-started.md
  docs-removal-instructions: done # docs/getting-started.md
  docs-triggers:
    status: exempt
    comment: It has no triggers of its own.
  entity-event-setup: done
  entity-unique-id: done
  has-entity-name: done
  runtime-data: done
  test-before-configure: done
  test-before-setup:
    status: exempt
    comment: >-
      A node may be switched off at the wall. Its entities are then unavailable until it announces
      itself, which is sooner than a retried set-up. A bad key starts reauthentication.
  unique-config-entry: done

  # Silver
  action-exceptions: done
  config-entry-unloading: done
  docs-configuration-parameters: done # docs/strips.md
  docs-installation-parameters: done # docs/strips.md
  entity-unavailable: done
  integration-owner:
    status: todo
    comment: There is no code owner until the repository is published. scripts/set-address names one.
  log-when-unavailable:
    status: done
    comment: The ReconnectLogic of aioesphomeapi logs the loss of a node once, and its return.
  parallel-updates:
    status: done
    comment: Only updates are limited. Commands wait their turn in protocol/queues.py.
  reauthentication-flow: done
  test-coverage:
    status: done
    comment: scripts/test fails unless it is above 95 %.

  # Gold
  devices: done
  diagnostics: done
  discovery: done
  discovery-update-info: done
  docs-data-update: done # docs/actions.md and docs/power.md
  docs-examples: done # docs/actions.md
  docs-known-limitations: done # README.md and docs/comparison.md
  docs-supported-devices: done # docs/chips.md and docs/boards.md
  docs-supported-functions: done # docs/actions.md
  docs-troubleshooting: done # docs/troubleshooting.md
  docs-use-cases: done # docs/actions.md
  dynamic-devices: done
  entity-category: done
  entity-device-class: done
  entity-disabled-by-default:
    status: exempt
    comment: >-
      No entity is noisy. The frame rate and the estimates follow a node's status, which comes at
      most every 15 s in the long run.
  entity-translations:
    status: done
    comment: A slider takes its name from the running effect, whose text is its author's.
  exception-translations:
    status: done
    comment: >-
      The answers to voice commands and the effect compiler's messages are in English only. No
      action raises those.
  icon-translations:
    status: done
    comment: Only a light's icons for limiting and streaming are in code, as they follow attributes.
  reconfiguration-flow: done
  repair-issues:
    status: done
    comment: For a refused layout, a wrong node or protocol, a dark start and a broken file.
  stale-devices:
    status: done
    comment: A device goes with its strip, segment or supply.

  # Platinum
  async-dependency: done
  inject-websession:
    status: exempt
    comment: It makes no HTTP requests.
  strict-typing: done
