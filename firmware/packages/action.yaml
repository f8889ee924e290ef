# One of the API's actions: it calls the node's method of this name, and answers with the result.
defaults:
  variables: {record: string}
  arguments: record

action: ws28xx_${method}
supports_response: status
variables: ${variables}
then:
  - lambda: id(ws28xx_node).${method}(${arguments});
  - api.respond:
      success: !lambda return id(ws28xx_node).result().accepted();
      error_message: !lambda return id(ws28xx_node).answer();
