import {
  type APILabelComponent,
  type APIModalInteractionResponseCallbackData,
  type Attachment,
  ComponentType,
  type ModalSubmitInteraction,
  TextInputStyle,
} from 'discord.js';

export type Form = APIModalInteractionResponseCallbackData;

/** A multi-line text field. */
export interface Field {
  readonly id: string;
  readonly label: string;
  readonly placeholder?: string;
  readonly value?: string;
  readonly required?: boolean;
}

const MOST_IN_FIELD = 4000;
const MOST_FIELDS = 5;
const UPLOAD = 'file';

const continuation = (id: string): string => `${id}+`;

/**
 * A form, which ends with a place for one file if that has a label. An option holds more than a
 * field does, so a long value runs on into a second one.
 */
export function form(
  id: string,
  title: string,
  fields: readonly Field[],
  uploadLabel?: string,
): Form {
  const parts = fields.flatMap((field): Field[] => {
    const { value = '' } = field;
    if (value.length <= MOST_IN_FIELD) return [field];
    const cut = cutPoint(value);
    return [
      { ...field, value: value.slice(0, cut) },
      {
        id: continuation(field.id),
        label: `${field.label}, continued`,
        value: value.slice(cut, cut + MOST_IN_FIELD),
      },
    ];
  });
  const components = [...parts.map(labelled), ...(uploadLabel ? [uploadPart(uploadLabel)] : [])];
  return { custom_id: id, title, components: components.slice(0, MOST_FIELDS) };
}

/** What was entered in a field and its continuation. Empty if the form had no such field. */
export function entered({ fields }: ModalSubmitInteraction, id: string): string {
  return [id, continuation(id)]
    .map((part) => (fields.fields.has(part) ? fields.getTextInputValue(part) : ''))
    .join('');
}

export function uploaded({ fields }: ModalSubmitInteraction): Attachment | undefined {
  return fields.fields.has(UPLOAD) ? fields.getUploadedFiles(UPLOAD)?.first() : undefined;
}

/** Discord trims each field, so the cut must not fall beside a space. */
function cutPoint(value: string): number {
  for (let cut = MOST_IN_FIELD; cut > value.length - MOST_IN_FIELD && cut > 0; cut--) {
    if (/^[^\s\ud800-\udbff]\S$/.test(value.slice(cut - 1, cut + 1))) return cut;
  }
  return MOST_IN_FIELD;
}

function labelled({ id, label, placeholder, value, required = false }: Field): APILabelComponent {
  return {
    type: ComponentType.Label,
    label,
    component: {
      type: ComponentType.TextInput,
      custom_id: id,
      style: TextInputStyle.Paragraph,
      required,
      placeholder,
      value: value || undefined,
    },
  };
}

function uploadPart(label: string): APILabelComponent {
  return {
    type: ComponentType.Label,
    label,
    component: {
      type: ComponentType.FileUpload,
      custom_id: UPLOAD,
      required: false,
      min_values: 0,
    },
  };
}
