"""The charts, by name. They turn exact counts into floats in order to plot them."""

from generator.figures.charts import eigenvalues, eset_weights, networks, shuffles, weights

CHARTS = (
    weights.CHARTS | eset_weights.CHARTS | eigenvalues.CHARTS | networks.CHARTS | shuffles.CHARTS
)
