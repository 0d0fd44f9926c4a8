import 'enamel-ui/slider';
import './bind.js';
