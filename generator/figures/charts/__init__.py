"""The charts. Only here do exact counts become floats."""

from generator.figures.charts import eigenvalues, networks, shuffles, weights

CHARTS = weights.CHARTS | eigenvalues.CHARTS | networks.CHARTS | shuffles.CHARTS
