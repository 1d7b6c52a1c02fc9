float repeat(Layer layer, float t) {
  return REPEATS != 0 && periodOf(layer) > 0.0 ? t - periodOf(layer) * floor((t - startOf(layer)) / periodOf(layer)) : t;
}
