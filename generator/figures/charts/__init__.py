"""The charts, by name. They turn exact counts into floats in order to plot them."""

from generator.figures.charts import eigenvalues, networks, shuffles, weights

CHARTS = weights.CHARTS | eigenvalues.CHARTS | networks.CHARTS | shuffles.CHARTS
