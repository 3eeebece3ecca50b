import './styles/index.css';
import { createRoot } from 'react-dom/client';
import type { Feature } from './core/contributions';
import { registerFeatures } from './core/registry';
import { runShortcut } from './core/shortcuts';
import { watchView } from './core/view/steps';
import { Shell } from './shell/frame';

const features = Object.values(
  import.meta.glob<Feature>('./features/*/feature.{ts,tsx}', { eager: true, import: 'default' }),
);
registerFeatures(features);
for (const feature of features) feature.start?.();
watchView();
addEventListener('keydown', runShortcut);
createRoot(document.getElementById('root')!).render(<Shell />);
