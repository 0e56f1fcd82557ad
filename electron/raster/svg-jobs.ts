export const svgJobs = {};
