import { Flag, type ClassDeclaration, type Outline } from '../model/declarations';

/**
 * Stands for classes that exist but cannot be read, or told from another of their name. The model concludes nothing
 * from a damaged class, whereas a miss would let the name resolve to something further out.
 */
export function unknownOutline(packageName: string, classNames: readonly string[]): Outline {
  return { packageName, imports: [], classes: classNames.map(unknownClass), damaged: true };
}

function unknownClass(name: string): ClassDeclaration {
  return {
    name,
    form: 'interface',
    flags: Flag.Public | Flag.Damaged,
    hasLostMembers: true,
    typeParameters: [],
    superclass: undefined,
    interfaces: [],
    permits: undefined,
    components: [],
    fields: [],
    methods: [],
    memberClasses: [],
  };
}
