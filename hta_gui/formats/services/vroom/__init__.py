"""VROOM's input. Its times are seconds, its distances metres, and its locations longitude first."""
