// AssemblyScript: the loops that touch every sample or every dot. They run at full speed from their first call.
export { blockMediansAndTurn, fillAndTurn, medianAndTurn, resampleAndTurn, spreadRows } from '../../../vision/assembly/fields';
export { readBare, readNines } from '../../../vision/assembly/read';
export { blendRows, subtractRow, subtractTwins } from '../../../vision/assembly/residual';
export { sampleSheet, takeChannel } from '../../../vision/assembly/sample';
export { nextScore, scoreRow } from '../../../vision/assembly/score';
