"""What a light can be told to show: effects, palettes and saved looks."""
