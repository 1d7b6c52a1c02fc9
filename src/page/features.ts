import { allFeatures } from '../features/all.ts';

export const features = allFeatures();
