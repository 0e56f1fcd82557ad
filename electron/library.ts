export * from '../shared/art/constants';
