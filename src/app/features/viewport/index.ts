export { HOME, SIDES, canView, goHome } from './camera-actions';
export { useCamera } from './camera-state';
export { currentViewer, useViewerStatus, whenViewer } from './current-viewer';
export { goingTo, goTo } from './go-to';
export { places } from './places';
export { activeTool, isCardOpen, openCard, setTool, type PointerTool } from './tool';
export { ToolCard } from './tool-card';
