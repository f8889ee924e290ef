"""Ready-made controllers: what is wired to their pins, and the images for their Ethernet ports."""
