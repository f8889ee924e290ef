"""Effects by voice: intents for every agent, and English sentences for Assist's own."""
