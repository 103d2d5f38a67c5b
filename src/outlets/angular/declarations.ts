/**
 * The outlet's classes are declared by hand, in the partial form that Angular libraries are published in.
 * The app's own build links that, so this package needs no compiler. The linker reads each declaration
 * as source, so its fields have to be literals. Angular's types lack the fields that only the linker reads.
 */

import type { ɵɵngDeclareComponent, ɵɵngDeclareDirective } from '@angular/core';

export type ComponentDeclaration = Parameters<typeof ɵɵngDeclareComponent>[0];
export type DirectiveDeclaration = Parameters<typeof ɵɵngDeclareDirective>[0];
