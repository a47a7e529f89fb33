import { excerpt } from '../errors.js';
import type { Picture } from '../images/picture.js';
import type { Rendering } from '../rendering.js';
import { dropForbidden, escapeXml } from '../xml/escape.js';

/** At 96 dpi. */
export const EMU_PER_PIXEL = 9525;
const TWIPS_PER_PIXEL = 15;
/** 22 inches, the most that Word shows. */
const LARGEST_PX = 2112;

export interface ImageRequest {
  readonly source: 'url' | 'base64';
  readonly widthPx?: number | undefined;
  readonly heightPx?: number | undefined;
  /** Shrinks the picture to the text's width even though a size is given. */
  readonly fits?: boolean;
  readonly description?: string | undefined;
}

/** A run with the picture; or the empty text if it failed, or is yet to be downloaded. */
export function imageRun(
  value: string,
  request: ImageRequest,
  label: string,
  rendering: Rendering,
): string {
  const address = value.trim();
  if (address === '') return '';
  const picture = rendering.pictures.get(address, request.source);
  if (picture === undefined) {
    rendering.effects.push({ type: 'download', url: address });
    return '';
  }
  if (picture instanceof Error) {
    const message = `The image ${excerpt(address)} for ${label} was left out: ${picture.message}.`;
    rendering.warn('IMAGE_FAILED', message);
    return '';
  }
  const id = rendering.newId();
  rendering.effects.push({ type: 'picture', part: rendering.part, id: `rId${id}`, picture });
  return drawing(picture, request, id, rendering);
}

function sizeInEmu(picture: Picture, request: ImageRequest, roomTwips: number): [number, number] {
  const ratio = picture.widthPx / picture.heightPx;
  const width = request.widthPx ?? (request.heightPx ? request.heightPx * ratio : picture.widthPx);
  const height = request.heightPx ?? width / ratio;
  const fits = request.fits || (!request.widthPx && !request.heightPx);
  const widest = fits ? roomTwips / TWIPS_PER_PIXEL : LARGEST_PX;
  const scale = Math.min(1, widest / width, LARGEST_PX / height) * EMU_PER_PIXEL;
  return [Math.max(1, Math.round(width * scale)), Math.max(1, Math.round(height * scale))];
}

function drawing(
  picture: Picture,
  request: ImageRequest,
  id: number,
  rendering: Rendering,
): string {
  const { wp, a, pic, r } = rendering.file.namespaces;
  const [width, height] = sizeInEmu(picture, request, rendering.widthTwips);
  // The extent is that before turning.
  const [cx, cy] = picture.degrees % 180 === 0 ? [width, height] : [height, width];

  const turn =
    (picture.degrees ? ` rot="${picture.degrees * 60_000}"` : '') +
    (picture.isMirrored ? ' flipH="1"' : '');
  const description = escapeXml(dropForbidden(request.description ?? ''));
  return (
    `<w:r><w:drawing><wp:inline xmlns:wp="${wp}" distT="0" distB="0" distL="0" distR="0">` +
    `<wp:extent cx="${cx}" cy="${cy}"/><wp:effectExtent l="0" t="0" r="0" b="0"/>` +
    `<wp:docPr id="${id}" name="Picture ${id}" descr="${description}"/>` +
    `<a:graphic xmlns:a="${a}"><a:graphicData uri="${pic}"><pic:pic xmlns:pic="${pic}">` +
    `<pic:nvPicPr><pic:cNvPr id="0" name="Picture ${id}"/><pic:cNvPicPr/></pic:nvPicPr>` +
    `<pic:blipFill><a:blip xmlns:r="${r}" r:embed="rId${id}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>` +
    `<pic:spPr><a:xfrm${turn}><a:off x="0" y="0"/><a:ext cx="${cx}" cy="${cy}"/></a:xfrm>` +
    '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>' +
    '</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>'
  );
}
